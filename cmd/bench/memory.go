package main

import (
	"fmt"
	"os"
	"strings"
	"time"
)

// memoryMB returns a figure from a process's status, or 0 where /proc does not say.
func memoryMB(pid int, name string) int {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, figure, _ := strings.Cut(string(status), name+":")
	var kiB int
	_, _ = fmt.Sscan(figure, &kiB)
	return kiB << 10 / 1e6
}

// watchMemory returns a function that gives the most memory that a process has
// had since. The kernel keeps that peak, but only while the process lives.
func watchMemory(pid int) func() int {
	const resetPeak = "5"
	_ = os.WriteFile(fmt.Sprintf("/proc/%d/clear_refs", pid), []byte(resetPeak), 0) // or else an earlier peak counts too
	stop, peak := make(chan struct{}), make(chan int)
	go func() {
		for highest := 0; ; {
			select {
			case <-time.After(250 * time.Millisecond):
				highest = max(highest, memoryMB(pid, "VmHWM"))
			case <-stop:
				peak <- max(highest, memoryMB(pid, "VmHWM"))
				return
			}
		}
	}()
	return func() int {
		close(stop)
		return <-peak
	}
}
