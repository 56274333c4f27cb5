import std;

int half(this Self&& self, int x) pre(x > 0) post(r: r < x) {
  [[assume(x < 9uz)]];
  contract_assert(x != 1);
  if consteval { return 0; }
  if (x) post(x);
  template for (auto member : members_of(^^Self)) log("\N{DIGIT ONE} \x{41}");
}

void old() = delete("use half");
