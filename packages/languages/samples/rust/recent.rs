use std::{env, fmt::Write};

unsafe extern "C" {
    pub safe fn abs(i: i32) -> i32;
}

#[unsafe(no_mangle)]
fn each<'r#gen>(x: &'r#gen u8) -> impl Sized + use<'r#gen> {
    if let Some(a) = b && a > const { 1 } {
        call(c"hi", &raw const x, async || 1);
    }
}
