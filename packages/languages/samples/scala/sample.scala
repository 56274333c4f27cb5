#!/usr/bin/env scala-cli
package shop.cart // it's "fine"
import scala.util.{Try, Failure as Failed}
package object tax

/** Docs /* nested */ */
@main
final case class Item[+A](name: String, cents: Int = 0x10) extends Priced derives Show:
  lazy val label = s"$name costs $$${ { cents / 1.5e2 } }\n"
  var `type` = """a "raw" \ text
  "end""""
  var count = 1L
  inline def show(using out: Out): Unit = out.print(sql"""select $name
    """, 'a', '\'', 'symbol, '{ this }, "a\tb")
end Item

extension (item: Item[?])
  def free = item.cents match
    case all @ Some(n) if n > 0 => check(true)
    case _: Outer#Inner => null
val open = "unfinished
val end = new Item(open)
