package testenv

import (
	"os"
	"os/exec"

	"golang.org/x/sys/windows"
)

// dropRoot does nothing: Windows has no root user.
func dropRoot(*exec.Cmd, string) error { return nil }

// lock waits for an exclusive lock on file, which lasts until it is closed.
func lock(file *os.File) error {
	return windows.LockFileEx(windows.Handle(file.Fd()), windows.LOCKFILE_EXCLUSIVE_LOCK, 0, 1, 0, &windows.Overlapped{})
}
