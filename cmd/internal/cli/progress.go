package cli

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress shows how far a long command has got, if a person is watching.
type progress struct {
	terminal io.Writer // nil if nobody is
	bar      *progressbar.ProgressBar
	step     string
}

func (c *cli) newProgress() *progress {
	if file, ok := c.Stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return &progress{terminal: file}
	}
	return &progress{}
}

// show takes how much of a step is done, from 0 to 1. A terminal that has gone is no reason to stop.
func (p *progress) show(step string, done float64) {
	const steps = 1000
	if p.terminal == nil {
		return
	}
	if step != p.step {
		p.clear()
		p.step, p.bar = step, progressbar.NewOptions(steps, progressbar.OptionSetWriter(p.terminal),
			progressbar.OptionSetDescription(step), progressbar.OptionSetWidth(30), progressbar.OptionThrottle(100*time.Millisecond))
	}
	_ = p.bar.Set(min(int(done*steps), steps-1))
}

// clear makes room for a message.
func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
