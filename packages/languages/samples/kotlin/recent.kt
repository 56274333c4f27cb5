/** @param text what to note, as in {@link Journal} */
context(log: Journal)
fun Journal.note(text: String) = when (text) {
    is Cat if text.old -> shouldThrow<Error> { 0..<9 }
    else -> context(log) { $$"$a $$b" }
}

data object Empty
val context: List<String>
    field = mutableListOf()
