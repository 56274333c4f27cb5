extension type const Id(int value) implements Object {}

final sizes = [1_000, ?extra];
Color color = .red;
