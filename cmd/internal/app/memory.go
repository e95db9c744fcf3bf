package app

import (
	"os"
	"sync"
)

// ballast is never touched, so it takes no memory, but the collector counts it.
var ballast []byte //nolint:unused // being reachable is its whole use

// SpaceOutCollections lets the heap grow by a fixed amount more between two
// collections. The live heap is so small that by default they would run hundreds
// of times a second; a higher GOGC would also multiply what password hashing holds.
// Only the first call counts.
func SpaceOutCollections(mebibytes int) {
	ballastOnce.Do(func() {
		if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
			ballast = make([]byte, mebibytes<<20)
		}
	})
}

var ballastOnce sync.Once
