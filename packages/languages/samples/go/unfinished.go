func f() (item,
s := "open
r := 'x
var n, m = a, b
q := `open
still
