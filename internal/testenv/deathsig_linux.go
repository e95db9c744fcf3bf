package testenv

import (
	"os/exec"
	"syscall"
)

// dieWithParent stops the server even when the test binary panics or is killed.
func dieWithParent(cmd *exec.Cmd, signal syscall.Signal) {
	if cmd.SysProcAttr == nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{}
	}
	cmd.SysProcAttr.Pdeathsig = signal
}
