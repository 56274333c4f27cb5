enum Level { LOW; int rank(List<Level> all, int... more) { return this.of(Level.LOW); } }
package com.shop.record;
import static java.util.Map.entry;

/** It's {@code "fine"}. */
@interface Tag {}
@SuppressWarnings("a // b")
public sealed interface Shape permits Lap {} // end
non-sealed class box<T> extends Base {}
record Lap(int seconds, URL url) {
  /* plain */
  int best(Lap record, String... var) {
    var text = """
      say "hi" \""" // still
      """;
    char q = '"', t = '\'';
    double $d = 1_000L + 0x1.8p1 + 1.f + .5e-3 + 0xE+1 + MAX_SIZE;
    when(record.to).then(Lap.class, Lap::new, Lap::seconds, new Lap(1), true);
    int yield = switch (record) { case Lap l when l.ok -> { yield -1; } };
    yield += 1;
    list.
      clear();
    return record instanceof Lap ? Thread.yield() : null;
  }
}
