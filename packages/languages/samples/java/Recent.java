import module java.base;

/// A comment in *Markdown*.
@Test(expected = Error.class)
void main() {
    switch (shape) {
        case Point(int x, _) when x > 0 -> IO.println("right");
        case null, default -> {}
    }
}
