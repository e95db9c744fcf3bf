package db

import "sync"

// memo remembers values that are cheap to make again, and forgets them all when it is full.
type memo[K comparable, V any] struct {
	mu     sync.RWMutex
	values map[K]V
}

const memoSize = 10_000

func (m *memo[K, V]) get(key K, build func() V) V {
	m.mu.RLock()
	value, ok := m.values[key]
	m.mu.RUnlock()
	if ok {
		return value
	}
	value = build()
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.values == nil || len(m.values) >= memoSize {
		m.values = map[K]V{}
	}
	m.values[key] = value
	return value
}

func (m *memo[K, V]) forget() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.values = nil
}
