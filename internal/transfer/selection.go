package transfer

import (
	"slices"

	"github.com/roster/roster/internal/transfer/format"
)

// maxHeldBytes bounds the part of the file that a selection keeps in memory.
const maxHeldBytes = 16 << 20

// selection is some of a file's records. While they are few it keeps them in memory, so that no
// transaction has to wait for the rest of the file to be read.
type selection struct {
	numbers recordSet
	count   int
	bytes   int64
	// held has all the records, or none once they are more than maxHeld.
	held    []entry
	maxHeld int
}

// entry is an item of the file.
type entry struct {
	format.Item
	number int
	// bytes is about how much of the file it takes.
	bytes int64
}

func (s *selection) add(e entry) {
	s.numbers.add(e.number)
	s.count, s.bytes = s.count+1, s.bytes+e.bytes
	if s.count > s.maxHeld || s.bytes > maxHeldBytes {
		s.held = nil
		return
	}
	s.held = append(s.held, e)
}

// eachBatchOf is [pass.eachBatch] for a selection.
func (p *pass) eachBatchOf(s *selection, step string, use func([]*draft) error) error {
	if len(s.held) < s.count {
		return p.eachBatch(step, s.numbers.has, use)
	}
	for entries := range slices.Chunk(s.held, batchRecords) {
		batch := make([]*draft, len(entries))
		for i, e := range entries {
			batch[i] = newDraft(p.env.Settings, p.tx.Now, e)
		}
		if err := use(batch); err != nil {
			return err
		}
	}
	return nil
}
