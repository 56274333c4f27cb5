from . import shapes  # it's "local"
from ..util import MAX_SIZE

@app.route("/a#b", methods=['GET'])
async def größe(self, n: int = 0x_FF, *rest) -> None:
    """Says "hi" and 'bye'.
    # no comment\n"""
    return await self.match(n) @ 1_000.5e-3j, .5, 10 // 3, ...

class point(Base): pass
type Pair[T] = tuple[T, T]
match = re.match(r"\d\"#", rb'\\') or type(match)
match command.split():
    case [x, *_] if (n := len(x)): print(True, end="")
    case "=": pass
    case(1):
        lambda: u'\N{EM DASH}\x41' if"a" else b'one \
two'
f"{text.count('}') + 31!r:>{width}.2f} {{raw}} {row["key"][1:2]} {x=} \{y}\t\N{BULLET}"
Rf'\d{n}\'' t"{ {1: 2}[1] }"
f'''{
    total  # sum
} it's''' + rf"""\{a}""" + r'''\''''
"tab\t", """\t""", '''\t''', r"""\d""", f'{a}', f"""{b}""", fr"{c}\d", rt'''{d}'''
class Shape(abc.Base, metaclass=Meta):
    r'''A \'raw\' docstring.'''
    def __init__(self, size: dict[str, int] = make(a, b), **options):
        global _CACHE
        for key, value in options.items() if size is not None else ():
            raise KeyError("%s %5d%% {} {name:>3}" % Pair(key in self))
    text = dedent(
        """No docstring.""")
name = read().title
