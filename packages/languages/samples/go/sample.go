package shop // it's "fine"

import "net/http"

/* no /* nesting */
type stack[T any] struct {
	*sync.Mutex
	items []item `json:"items"`
	byID  map[key]*item
	done  chan result
	v     interface{}
}

const root, big = `C:\
// raw`, 1_000 + 0x1p-2 + 0o17 + 1.i + iota

func (s *stack[T]) Push(w http.ResponseWriter, rest ...item) (n int, b []byte, e *fault) {
	größe, ok := s.v.(*item)
	for i := range s.items {
		s.items[i] = item{name: "a\t//b", r: '\'', q: '"'}
	}
	c := http.Client{Timeout: a * b, Jar: new(jar)}
	s.error = s.items[lo:hi]
	return len(rest), nil, true
}

func pair(x int) (func(item) bool, error)
func split[K, V any](t *item, n int) (x, y int)

import (
	"fmt"
	log "example.com/log"
)

var text = fmt.Sprintf("%[1]q is 100% sure", `%-8d`)
