#if __has_include(<stdbit.h>)
#elifdef SMALL
#embed "logo.png" limit(4)
#endif

size_t * sizes;
constexpr _BitInt(7) mask = 0b1'0wb;
[[deprecated("slow")]] _Decimal32 total(typeof(mask) *items) { return _Countof(items); }
