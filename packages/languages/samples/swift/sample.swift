#!/usr/bin/env swift
import Foundation
/// It's "fine"
/* a /* nested */ comment */
#if os(iOS) // platform
@MainActor final class _Store: Base {
  private(set) weak var open: Item? { didSet { save() } }
  var set: Int { get { 1_000 } set(value) {} }
  unowned(unsafe) let owner: any Owner
  init(for key: String) {}
  func move<T>(_ item: T, in range: (Int, Int) = f(a: 1)) async throws -> some View {
    let text = "a \(items.map { "\($0))" }.joined(separator: ")")) \u{e9} // b"
    let raw = #"a "b" \(c) \#(1 + 2) \#n"#, quote = #"""#
    let long = """
      say "hi" \(true)
      """
    let ratio = a / b / c + x/2/y, found = text.matches(of: /"\d+\//), path = #/a/b/#
    if item.isEmpty { queue.async { run(in: .default, for: Item.self) } }
    for i in 0..<0x1p4 { `class` = pair.0.1 + 1.5e-3 }
  }
}
actor Bank {}
func unfinished
let s = "open
let n = nil
final class Card: View, Hashable {
  deinit { super.close() }
  var body: Any { VStack { Text(title as String) } }
}
let cut = "\(sum(1,
let after = """
  \(f(1)) \n
  """
