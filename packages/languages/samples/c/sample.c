static void report(const char *name, uint8_t level, mode_t *mode) { printf("%-8s %zu%%", name, nullptr ? NULL : items[0]); }
/** Ring buffer. @param size it's "bytes" */
#include <sys//types.h> // path
  #  include "ring.h"
#if defined(DEBUG) && LEVEL < 2 /* a
   b */ && X > 1
#error don't build "this // one" // why
#endif
#define BAUD 115'200
#define JOIN(a, b) a##b + \
  sizeof(#a) // end
// continued \
int hidden;
typedef struct node { struct node *next; } node_t;
typedef unsigned long word;
[[nodiscard]] static _Bool push(ring *restrict r, FILE *out, item it) {
  const char *url = "http://a/*b*/\n\
more", quote = '"', tick = '\'';
  wchar_t größe = L'x', *s = u8"é";
  double d = 0x1.8p-3 + 1.f + .5e+3 + 0xE + 0b1'0 + 10ULL;
  r->class = (size_t)it.new * d / MAX_SIZE;
  switch (d) { case 1 ... 5: return true; default: Log(NULL, Red); }
}
const long LIMIT = (off_t)1;
