using Unit = wchar_t;
void Shape::draw(const Canvas& canvas) { this->paint(Red); }
module;
import std;
namespace app::net {
template <typename T, class alloc> requires std::integral<T>
class pool final : public base<T> {
  std::map<key, std::vector<const item>> items;
  std::function<void(const item&)> done;
  auto size() const noexcept -> count override;
  void run(const config& c, widget* w) override;
  bool operator<(const pool &other) const;
};
}
int final = 1'000'000, module = 0xFF'FFu;
auto text = R"sql(a )" "b" // c
)sql"; auto wide = LR"(\)", ms = 10ms;
auto p = new widget(std::make_unique<item>(), static_cast<id>(n));
for (int i=0; i<n && j>2; i++) cin>>x, cout<<x<<f(y);
if (a and not b) obj.get<void(int)>("x"), obj->import = co_await task;
