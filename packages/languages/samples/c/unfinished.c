char *s = "open
char c = 'x
#define A "open
int n = f(1,
/* never closed
int x;
