lazy import json
lazy = True

type Pair[T = int] = tuple[T, T]

class Shelf[Item: Sized = str, *Ts, **P](Base[Item]):
    def pick[Key: (int, str)](self, key: Key) -> Item: ...

greeting = t"Hi {name!r}" + f"{row["key"]}"

try:
    Base.__init__(self, __name__)
except* OSError:
    pass
