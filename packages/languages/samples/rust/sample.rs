#!/usr/bin/env run
#![allow(dead_code)]
//! Crate docs, it's "fine"
/* a /* nested */ comment */
/** docs */
use std::fmt::{self, Display}; // path
#[doc = "]"]
pub struct Pair<'a,'b>(&'a str, &'static [u8]);
union Bits { raw: u32 }
type c_long = i64;
macro_rules! twice { ($x:expr) => { $x * 2 }; }
async fn head<'é>(union: &'é Pair) -> c_long {
    let r#type = (r"\", r##"a "# b"##, br#"x"#, b"\x00", c"a
    // b", b'\'', '"', '😀', '\u{1F600}');
    'outer: for i in 0..=1_000u32 { break 'outer; }
    let n @ 1.. = pair.0.1 + 1.max(2) + 2.5e-3f32 + MAX_LEN;
    if a != b && !true { println!("{n}"); }
    text.parse::<i32>().await?.default
}
mod shapes { fn unit() -> Option<Shape> { Some(Shape::Circle(1)) } }
