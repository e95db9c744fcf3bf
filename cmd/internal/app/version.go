package app

import "runtime/debug"

const module = "github.com/roster/roster"

// Version returns the module's version as the go command stamped it, from a tag or
// a commit, or "dev" if it did not.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		// In a build with more providers, Roster is a dependency.
		for _, m := range append([]*debug.Module{&info.Main}, info.Deps...) {
			if m.Path == module && m.Version != "" && m.Version != "(devel)" {
				return m.Version
			}
		}
	}
	return "dev"
}
