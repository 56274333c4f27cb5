//! Module docs, it's "fine"
const std = @import("std"); // no /* blocks
const MAX_LEN: u21 = 0x1p-2 + 1_000;
const Node = struct { next: ?*Node = null, @"type": c_int };

pub fn head(comptime T: type, node: *Node) !usize {
    const text =
        \\a "raw" // line \n
    ;
    for (0..MAX_LEN) |i| try std.io.print("{d}\n", .{ i, '\'', true });
    defer release(node.next.?.*);
    const open = "unfinished
    return text.len;
}
const List = std.ArrayList(u8);
