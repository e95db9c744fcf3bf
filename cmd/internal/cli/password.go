package cli

import (
	"bufio"
	"errors"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

// readPassword never takes a flag, which other users of the machine could see.
func (c *cli) readPassword() (string, error) {
	if file, ok := c.Stdin.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return c.promptPassword(int(file.Fd()))
	}
	line, err := bufio.NewReader(io.LimitReader(c.Stdin, 1<<16)).ReadString('\n')
	if err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	// Only the line's end goes, and the mark with which Windows begins a pipe.
	line = strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(line, "\uFEFF"), "\n"), "\r")
	if line == "" {
		return "", errors.New("no password came on standard input")
	}
	return line, nil
}

func (c *cli) promptPassword(terminal int) (string, error) {
	// In raw mode Ctrl-C ends the reading, so that echo is always switched on again.
	state, err := term.MakeRaw(terminal)
	if err != nil {
		return "", err
	}
	defer func() { _ = term.Restore(terminal, state) }() // the terminal may have gone
	prompt := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{c.Stdin, c.Stderr}, "")
	var typed [2]string
	for i, question := range []string{"Password: ", "Again: "} {
		if typed[i], err = prompt.ReadPassword(question); err != nil {
			return "", errors.New("no password was given")
		}
	}
	if typed[0] != typed[1] {
		return "", errors.New("the two passwords differ")
	}
	return typed[0], nil
}
