val s = "open $name
val c = 'x
val t = "${f(
