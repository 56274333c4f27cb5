var (first, second) = [1, 2]
assert first ==> second
