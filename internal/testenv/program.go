package testenv

import (
	"os/exec"
	"syscall"
	"testing"
)

// Program is a process that a test started, and that ends with the test at the latest.
type Program struct{ *process }

// Launch starts cmd, and does not wait for it to be ready.
func Launch(t testing.TB, cmd *exec.Cmd) Program {
	t.Helper()
	p, err := startProcess(cmd, syscall.SIGKILL, func() error { return nil })
	must(t, err)
	t.Cleanup(p.stop)
	return Program{p}
}

// Output returns what the program has printed, on both streams.
func (p Program) Output() string { return p.log() }

// PID returns the process's id.
func (p Program) PID() int { return p.cmd.Process.Pid }

// Kill ends the program as kill -9 does, and waits for it.
func (p Program) Kill() { p.stop() }

// Terminate sends SIGTERM, and returns the exit status once there is one.
func (p Program) Terminate() int {
	if p.cmd.Process.Signal(syscall.SIGTERM) != nil {
		p.stop()
	}
	<-p.exited
	return p.cmd.ProcessState.ExitCode()
}

// Exited reports whether the program has ended.
func (p Program) Exited() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}
