import { testCases } from "./test-cases";

const LIBRARY_FUNCTION = "function builtin-name";

testCases({
  php: [
    ["trim($a);", "trim", LIBRARY_FUNCTION],
    ["\\in_array($a, $b);", "in_array", LIBRARY_FUNCTION],
    ["MB_STRLEN($a);", "MB_STRLEN", LIBRARY_FUNCTION],
    ["strike($a);", "strike", "function"],
    ["is_admin($a);", "is_admin", "function"],
    ["$list->count();", "count", "function"],
  ],
  python: [
    ["top = max(sum(row) for row in rows)", "max", LIBRARY_FUNCTION],
    ["top = max(sum(row) for row in rows)", "sum", LIBRARY_FUNCTION],
    ["table.max()", "max", "function"],
    ["max = 3", "max", "plain"],
    ["raise ValueError(text)", "ValueError", "class-name builtin-name"],
    ['"%s of %(total)5d" % pair', "%(total)5d", "string placeholder"],
    ['"{name!r:>8}".format(name=a)', "{name!r:>8}", "string placeholder"],
    ['"100% sure"', "% s", "string"],
  ],
  lua: [
    ["local ok = pcall(run)", "pcall", LIBRARY_FUNCTION],
    ["setmetatable({}, base)", "setmetatable", LIBRARY_FUNCTION],
    ["queue:next()", "next", "function"],
    ["math.floor(1)", "math", "builtin-name"],
    ['"\\255"', "\\255", "string escape"],
    ['"\\199"', "\\199", "string escape"],
  ],
  ruby: [
    ["warn 'late'", "warn", LIBRARY_FUNCTION],
    ["format = :json", "format", "declared-variable"],
  ],
  powershell: [
    ['"`u{1F600} done"', "`u{1F600}", "string escape"],
    ["Join-Path $PSScriptRoot lib", "$PSScriptRoot", "variable builtin-name"],
    ["$myPreference = 1", "$myPreference", "variable"],
    ["$size = 10ulkb", "10ulkb", "number"],
  ],
  c: [
    ["size_t count;", "size_t", "class-name builtin-name"],
    ["node_t *head;", "node_t", "class-name"],
  ],
  swift: [["let seen: Set<Int>", "Set", "class-name builtin-name"]],
  rust: [["return Ok(1);", "Ok", "class-name builtin-name"]],
});
