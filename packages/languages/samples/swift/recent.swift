internal import Storage

struct File: ~Copyable {
  let header: [4 of UInt8]
  consuming func close(_ log: borrowing Log) throws(IOError) {
    let last = consume handle
    let first = unsafe pointer.load()
    var copy = list.copy()
    discard self
  }
}

macro stringify<each T>(_ value: repeat each T) = #externalMacro(module: "A", type: "B")
nonisolated(nonsending) func `runs a test`() async { Storage::open() }
