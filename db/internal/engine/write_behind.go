package engine

// longStatement is the size, in bytes, from which a [Deferred] write runs in the background.
const longStatement = 32 << 10

// writeBehind runs a transaction's long write while the caller prepares the next one.
type writeBehind struct {
	running chan error
	// err fails the rest of the transaction.
	err error
}

// start must follow a wait.
func (w *writeBehind) start(write func() error) {
	running := make(chan error, 1)
	w.running = running
	go func() { running <- write() }()
}

// wait returns once no write runs. w may be nil.
func (w *writeBehind) wait() error {
	if w == nil {
		return nil
	}
	if w.running != nil {
		w.err, w.running = <-w.running, nil
	}
	return w.err
}

// around runs a transaction's function, and waits for its last write. If that failed, so did
// whatever came after it.
func (w *writeBehind) around(fn func() error) (err error) {
	*w = writeBehind{}
	defer func() {
		if failed := w.wait(); failed != nil {
			err = failed
		}
	}()
	return fn()
}
