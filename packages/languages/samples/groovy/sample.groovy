#!/usr/bin/env groovy
package shop.cart // it's "fine"
import static java.lang.Math.max

/** Docs, with a @tag */
@Canonical
sealed class Cart extends Base {
  private static final int MOST = 0x10
  def total(Item item, double rate) {
    var label = "$item.name: ${items.sum { it.cents }}\n"
    assert label ==~ /\d+ ${rate}/ && rate / 2 / 1.5e2 > 0
    switch (item as Priced) { default: return this.sum() ?: null }
  }
}
trait Priced {}

apply plugin: 'java', class: true /* keys */
sh '''echo "$HOME"\t
''' + """$label
""" + $/C:\$$ $/ $label/$
println "unfinished
dir = /usr
done()
