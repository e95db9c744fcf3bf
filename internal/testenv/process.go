package testenv

import (
	"bytes"
	"fmt"
	"net"
	"os/exec"
	"runtime"
	"sync"
	"syscall"
	"testing"
	"time"
)

// patience bounds each wait for a server, generously for a loaded machine.
const patience = 90 * time.Second

// process is a running server.
type process struct {
	cmd    *exec.Cmd
	signal syscall.Signal
	exited chan struct{}

	mu     sync.Mutex
	output bytes.Buffer
}

// serve runs a server that listens at addr until the test ends, and shows what
// it printed if the test failed.
func serve(t testing.TB, cmd *exec.Cmd, addr string) *process {
	t.Helper()
	server, err := startProcess(cmd, syscall.SIGKILL, listening(addr))
	must(t, err)
	t.Cleanup(func() {
		server.stop()
		if output := server.log(); t.Failed() && output != "" {
			t.Logf("%s printed:\n%s", cmd.Path, output)
		}
	})
	return server
}

// startProcess runs cmd and waits until ready succeeds. The signal is the one
// that makes this server quit at once.
func startProcess(cmd *exec.Cmd, signal syscall.Signal, ready func() error) (*process, error) {
	p := &process{cmd: cmd, signal: signal, exited: make(chan struct{})}
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = p, p, 5*time.Second
	dieWithParent(cmd, signal)

	started := make(chan error)
	go func() {
		// Linux sends the parent-death signal when the starting thread ends.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		defer close(p.exited)
		err := cmd.Start()
		started <- err
		if err == nil {
			_ = cmd.Wait()
		}
	}()
	if err := <-started; err != nil {
		return nil, err
	}

	deadline := time.After(patience)
	for {
		err := ready()
		if err == nil {
			return p, nil
		}
		select {
		case <-p.exited:
			return nil, fmt.Errorf("%s exited at its start:\n%s", cmd.Path, p.log())
		case <-deadline:
			p.stop()
			return nil, fmt.Errorf("%s is not ready: %w\n%s", cmd.Path, err, p.log())
		case <-time.After(25 * time.Millisecond):
		}
	}
}

// stop ends the process and waits for it. A second call does nothing.
func (p *process) stop() {
	if p.cmd.Process.Signal(p.signal) != nil {
		_ = p.cmd.Process.Kill() // Windows has no other signal.
	}
	select {
	case <-p.exited:
	case <-time.After(patience):
		_ = p.cmd.Process.Kill()
		<-p.exited
	}
}

// Write collects what the process prints.
func (p *process) Write(b []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.Write(b)
}

func (p *process) log() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.String()
}

// listening is a readiness check that succeeds once addr takes connections.
func listening(addr string) func() error {
	return func() error {
		conn, err := net.DialTimeout("tcp", addr, time.Second)
		if err != nil {
			return err
		}
		return conn.Close()
	}
}

// run runs cmd to its end, and puts its output in any error.
func run(cmd *exec.Cmd) error {
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", cmd, err, output)
	}
	return nil
}
