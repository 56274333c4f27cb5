val cache = Cache<Int>(Size(this), Defaults)
#!/usr/bin/env kotlin
@file:JvmName("Shop")
package com.shop.data
import kotlin.math.roundToInt

/** Docs /* nested */ it's "fine" */
data class Item<out T> private constructor(val value: size_t, vararg data: URL) : Base() {
  init { require(value in 1..9_000L && 1.5f > 0xFFu) } // end
  val open by lazy { listOf<Int>(1.toInt(), MAX_SIZE) }
  var size: Int? = null
    get() = field ?: data.size
    private set
  suspend fun `it's "ok"`(block: suspend () -> Unit) = `in`.object
  fun Greeting() {}
  fun <T> List<T>.show(c: Char = '"') {
    val text = "a $größe \$b ${map { "}${it}" }["k"]} $ $$price // c"
    val raw = """\ "$text" ${1 + 2}
      """"
    val schema = $$"""$id $$name $${true}"""
    loop@ for (x in data) { actual shouldBe value; break@loop }
    send(Item::class, set = x as Item)
  }
}
