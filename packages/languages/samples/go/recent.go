const most = 10

type Set[T comparable] = map[T]struct{}

func All[V any](s []V) iter.Seq[V] {
	for i := range most {
		p := new(min(i, 4))
	}
}
