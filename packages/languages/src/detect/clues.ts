/**
 * Under the names of the languages that they speak for, weights and the patterns that earn them. A weight of 1 is a
 * habit, 3 is nearly enough alone, and 6 is all but proof. A negative weight counts against.
 * But for those of layout, patterns see one line of bounded length, as `toCodeLines` leaves it.
 */
export type Clues = Record<string, readonly (readonly [weight: number, pattern: RegExp])[]>;

/** For what shows only in how lines follow one another. These see the text's start whole, without its blank lines. */
export const LAYOUT_CLUES: Clues = {
  // A session begins at a prompt, whatever its commands and output look like. A fence or a docstring may quote one.
  "shell-session": [
    [99, /^(?:# .*\n){0,3} *(?:\([\w.-]+\) \$ |❯ |\[?[\w.-]+@[\w.-]+[: ][^\n#$%]{0,80}[#$%] |[A-Z]:\\[^\n>]*> ?)[\w./~]/],
    // With no output, commands after `$` are how docs show a script.
    [99, /^(?:# .*\n){0,3} *(?:\$ [a-zA-Z./~]|% (?:brew|cd|curl|git|ls|npm|python3?|sudo)\b)[^]*(?<!\\)\n(?! *[#$%>] )/],
    [-999, /```/],
  ],
  pycon: [[99, /^(?![^]*(?:```|\n *"""))(?:Python \d.*\n(?:.*\n){0,2})? {0,4}(?:>>>|In \[\d+\]:) \S/]],
  http: [
    [
      99,
      /^(?:[#@].*\n){0,9}(?:(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) (?:\/|https?:|\{\{)\S*(?: HTTP\/[\d.]+)?(?:\n|$)|HTTP\/[\d.]+ \d{3}\b)/,
    ],
  ],
  astro: [
    [40, /^---\n(?:\/[/*]|import |export |const |let |interface |type \w|---\n<)/],
    [20, /[;'"}]\n---\n<[a-z]/i],
    [3, /^import \w+ from ["'][^\n"']*\.astro["']/m],
  ],
  mdx: [
    [3, /^(?![^]*```)(?=[^]*\n#+ \w)(?:---\n[^]*?\n---\n)?(?:import .* from ["']|export const )/],
    [4, /^---\n\w+:[^`]*?\n---\nimport /],
    // An excerpt that begins inside a fence.
    [-20, /^(?:[^`]|`(?!``)){0,4000}```(?:\n|$)/],
  ],
  dart: [[12, /^import ["'](?:package|dart):/m]],
  makefile: [
    [
      6,
      /^(?!(?:else|try|finally|except|default|public|private|protected):)[\w$%()./-]+ ?:(?: [\w $%()./-]*)?\n\t[$@a-z.-][^\s:=]* [^\n=]*(?<![:;{,])$/m,
    ],
  ],
};

export const COMMENT_CLUES: Clues = {
  "javascript c java kotlin swift csharp go rust php scss zig protobuf prisma": [[1, /^\/\//]],
  "javascript c java kotlin swift csharp php css sql": [[1, /^\/\*/]],
  "python ruby bash yaml toml powershell docker hcl graphql markdown r nginx dotenv": [[1, /^#/]],
  scss: [[0.5, /^\/\//]],
  "sql lua": [[2, /^--/]],
  "markup xml markdown": [[1, /^<!--/]],
  markdown: [[2.5, /^#{2,4} [^\s#][^#]*$/]],
  javascript: [[2, /@(?:param|returns?|type) \{|eslint-|@ts-/]],
  java: [[1, /\{@(?:code|link) |<p>/]],
  php: [[4, /@(?:param|var) [^\s@]+ +\$|@return (?:array|bool|void|string|int|mixed)\b/]],
  csharp: [[5, /^\/\/\/ <\/?(?:summary|param|returns)/]],
  "rust swift": [[1, /^\/\/\/ /]],
  rust: [
    [1, /^\/\/\/.*\[`/],
    [4, /^\/\/(?:!|\/ (?:```|# ))/],
  ],
  swift: [[3, /MARK: |- (?:Parameters?|Returns)\b/]],
  ruby: [[3, /frozen_string_literal|^# @(?:param|return) |# => /]],
  lua: [[3, /^(?:--\[\[|---? ?@)/]],
  powershell: [[4, /^<#/]],
  ini: [[3, /^;/]],
  dart: [[1, /^\/\/\/ /]],
};

/** For code that can be all words. These also see the lines that pass for prose. */
export const WORDY_CLUES: Clues = {
  bash: [
    [
      6,
      /^(?:\$ )?(?:sudo \w|npx |(?:p?npm|yarn|bun|pip3?|uv|gem|apt|apt-get|dnf|brew|cargo|composer|go|helm|terraform) (?:i|install|add|run|build|test|start|dev|init|create|update|get|mod|new|require|apply)(?: |$))/,
    ],
    [
      6,
      /^(?:\$ )?(?:git (?:add|clone|commit|checkout|switch|push|pull|status|log|diff|init|rebase|merge|reset|branch|remote|config|stash|fetch)|(?:docker|kubectl|systemctl) (?!is )[a-z]+)(?: |$)/,
    ],
  ],
  sql: [[6, /^select (?:distinct )?(?:\*|[\w.()*]+(?:, ?[\w.()*]+)*) from [\w.]+(?:;|$| (?:\w+ )?(?:where|join|order|group|limit) )/i]],
  mdx: [
    [4, /^import .* from ['"]|^\{\/\*|^export const /],
    [3, /^<\/?[A-Z][a-z]\w*(?:[ >]|$)/],
  ],
  markdown: [
    [20, /^```/],
    [3, /\]\((?:http|[#./])|^\[[^\]]+\]: \S|^\|? ?:?-{3,}:? ?\|/],
    [2, /(?:^|\s)\*\*\w[^*]*\*\*|^[-*] [[`*]|^(?:-{4,}|={4,})$/],
    [0.5, /^(?:[-*>]|\d\.) \S+ /],
    [1, /(?:^|\s)`[^`]+`(?:[\s,.]|$)/],
  ],
};

export const CODE_CLUES: Clues = {
  // Habits that many languages share. They decide little, but rule out the rest.
  "javascript c java csharp php rust css": [[1, /;$/]],
  "javascript c java csharp php rust go kotlin swift powershell css hcl graphql": [[1, /\{$/]],
  "javascript c java csharp php": [[1, /^(?:\} ?)?(?:else )?(?:if|for|while|switch|catch) ?\(|^return\b.*;$/]],
  "kotlin powershell": [[1, /^(?:\} ?)?(?:else ?)?(?:if|for|while|catch) ?\(/]],
  "go rust swift": [[2, /^(?:\} else )?(?:if|for|while|switch) [^(].*\{$/]],
  "python ruby lua go kotlin swift javascript": [[1, /^(?:return |[\w.]+ = )?[\w.]+\(.*\)$/]],
  "c java csharp": [
    [2, /^(?:const |static |final |unsigned )*(?:int|long|char|float|double|void) \w+ ?[=;(,]|\(int \w/],
    [2, /^[A-Z][\w.]*(?:<[\w<>, ?]+>|\[\])? [a-z_]\w*(?: = |;$)/],
  ],
  "java csharp": [
    [
      3,
      /^(?:public|private|protected) (?:(?:static|final|abstract|override|readonly|async|virtual) )*(?!fun|va[lr] |let |static )[\w.]+(?:<[\w<>, ?]+>|\[\]|\?)? \w+(?: ?[(;={]|$| extends| implements)/,
    ],
  ],
  "javascript java csharp php": [[1, /\bnew [A-Z\\]/]],
  "javascript java csharp kotlin": [[1, /\bthis\.|\bnull\b/]],
  "python rust swift lua": [[1.5, /\bself\.\w/]],
  "go swift ruby lua objectivec": [[1.5, /\bnil\b/]],
  "typescript kotlin swift rust python": [[1.5, /[(,] ?\w+: [A-Z][\w.]*[,)<?[]/]],
  "rust swift python": [[2, /\) -> [\w([&]/]],
  "ruby lua": [[3, /^end[),]?$/]],
  "python ruby": [[2, /^def \w/]],
  "c rust": [[1, /^(?:\w+ = )?[a-z]+_\w+\(.*\);$/]],
  "cpp rust": [[1.5, /\w::\w/]],
  "php powershell": [[2, /^\$\w[\w.]* [+.]?= |[(,] ?\$[a-z]\w*[,)]/]],

  javascript: [
    [3, /^(?:export )?const (?:[\w$]+(?: =|: )|[{[])/],
    [2, /^(?:let|var) [\w$]+(?: = .*[;,{[]|;|,.*)$|^for \((?:let|const) /],
    [4, /^(?:import|export|\})(?: .*)? from ['"]|^import (?:type )?(?:\{|''|"";)|^export (?:default|async|function|class|const|\*|\{)/],
    [
      4,
      /\bconsole\.\w+\(|\bmodule\.exports\b|^exports\.|= require\(['"]+\)[;.]|\b(?:document|window|JSON|Promise|process)\.[a-z]|\bObject\.[a-z]\w*\(/,
    ],
    [3, /\bfunction\*? ?\w* ?\([\w, :{}]*\)(?:: [\w<>[\]]+)? ?\{|\basync (?:\(|function)/],
    [2, /\) => [{(]|\(\) => |\.(?:then|map|filter|forEach|push|find|reduce)\(/],
    [2, / [=!]== |\bundefined\b|\btypeof \w|`\$\{|\}`|\bconstructor\(|\.prototype\b|\.\.\.[a-z]\w*[,\s})]/],
    [2, /^(?:describe|it|test|expect)\(|\buse(?:State|Effect|Ref|Memo|Callback)\b/],
    [1.5, /^\w+: .*,$|^\w+: [{[]$|^[\w$]+\([\w, ]*\) \{$/],
    [1, /^[\])}]{2,3};|\.length\b|\bawait |\bMath\.[a-z]|^\},$|^(?:let|var) \w+ = /],
  ],
  typescript: [
    [4, /[\w)?]: (?:string|number|boolean|object|any|unknown|never|void|Promise<|Record<)(?:[\s;,)=[\w]|$)/],
    [
      4,
      /^(?:export (?:interface|type|enum|abstract|declare)|import type|declare (?:const|module|global|function)|type \w+(?:<.*>)? = .*[{;'"]$)/,
    ],
    [
      3,
      /\w\?: |\bas (?:const|any|unknown)\b|\bkeyof |^(?:export )?(?:const|let) \w+: [A-Z][^:]*[;{[(]$|\b(?:use[A-Z][a-z]+|Partial|Omit|Pick|FC)</,
    ],
    [
      2,
      /\): [A-Z][\w<>[\], |]* (?:\{|=>)|^interface \w+(?: extends .*)? \{|^\w+: [A-Z][\w.<>[\] |]*;$|^private (?:readonly )?\w+[:(]|\w: \w+\) =>|[\w)] as [A-Z]\w*(?:[);<]|\[\])|^\}: [A-Z]|^(?:export )?function \w+</,
    ],
  ],
  jsx: [
    [4, /\bclassName=|\bon[A-Z]\w{2,20}=\{|<\/?>|\{\/\*|(?:return|=>|\w\() ?<[A-Za-z][\w.]*[ >]/],
    [3.5, /\w=\{/],
    [3, /^<\/?[A-Z][\w.]*(?:[ >]|$)|^\/>[,;)]?$/],
    [1.5, /^<\/?[a-z]\w*(?:[ >]|$)/],
    [-4, /\bclass=/],
    [2, /\bPropTypes\b|^import (?:\* as )?React\b|^\{.* (?:&&|\?) \($/],
  ],
  markup: [
    [6, /^<!doctype html|^<\/?(?:html|head|body)\b/i],
    [2, /\bclass=["']/],
    [3, /^<\/?(?:script|style)\b/],
  ],
  "markup jsx": [
    [
      3,
      /<\/?(?:div|span|p|a|ul|li|h[1-6]|table|t[dhr]|input|button|label|form|img|br|meta|link|section|nav|code|d[dlt]|[bi]|em|strong|pre|option)(?:[\s/>]|$)/,
    ],
  ],
  "markup xml": [
    [2, /^<\/?[A-Za-z][\w:.-]*(?:[\s/>]|$)/],
    [1, /^[\w:-]+=""\s?\/?>?$/],
  ],
  xml: [
    [8, /^<\?xml /],
    [-3, /(?:^|[ =])\{|^\)/],
    [3, /\bxmlns\b|^<\/?[\w.]+:\w|\b(?:android|xsi|tools):\w|<!\[CDATA/],
    [
      2.5,
      /^<\/?(?!(?:div|span|[abipu]|[ou]l|li|h\d|table|t[dhr]|t(?:head|body)|input|button|label|form|img|br|meta|link|section|nav|code|pre|d[dlt]|option|select|script|style|template|slot|title|head|body|html)\b)[A-Za-z][\w.-]*(?:>| [\w:]+="")/,
    ],
  ],
  vue: [
    [
      6,
      /(?:^|\s)(?:v-[a-z][\w:.-]*|[:@#][a-z][\w:.-]*)=""|^<\/?template(?:>| #| v-)|^<(?:script setup|style scoped)|\bv-else\b|^<script .* setup\b/,
    ],
    [30, /\bdefine(?:Props|Emits|Slots|Model|Expose|Options)[(<]/],
    [15, /\bthis\.\$(?:emit|refs|slots|nextTick)\b|^(?:computed|methods): \{|^export default defineComponent/],
    [3, /^<template>$/],
  ],
  svelte: [
    [
      7,
      /\{[#:/](?:if|each|else|await|snippet|key)\b|\{@(?:render|html|const) |<svelte:|\b(?:on|bind|use|class|transition|let):\w[\w|-]*(?:=\{|[\s>]|$)/,
    ],
    [30, /(?:^|= )\$(?:props|state|derived|effect|bindable)(?:\.(?:by|pre|raw|id))?[(<]|^\$: /],
    [5, /^export let /],
    [2, /\w=\{|(?:^|[>\w] ?)\{[a-z][\w.]*\}[^}"]?</],
  ],
  "vue svelte": [
    [2, /^<script (?:lang|context|module)/],
    [2, /^<\/?[A-Z]\w*(?:[ >]|$)|^<slot\b/],
  ],
  css: [
    [
      3,
      /^-{0,2}(?:[a-z]+-)+[a-z\d]+: ?\S.*;$|^(?:color|background|margin|padding|display|width|height|border|position|content|top|left|opacity|font):.*;$/,
    ],
    [2, /^(?:[.#][a-zA-Z][\w-]*|:root|body|html|\*)(?:[ .:[>#][^=(]*)?[{,]$/],
    [2, /\d(?:px|r?em|vh|vw)\b[^"]?(?:[;}]|$)|\bvar\(--|!important|:(?:hover|focus|before|after|not\()/],
    [
      4,
      /^@(?:media|keyframes|font-face|supports|layer|tailwind|apply|import (?:url|['"]))|\{ ?[a-z-]+: ?[#\w.%-]+(?:; ?\}|; ?[a-z-]+:)|^[.#]?[\w-]+\{[a-z-]+:[^\s,}]+\}/,
    ],
  ],
  scss: [
    [5, /^@(?:mixin|include|use|forward|extend|each|if|function|return)\b|^\$[\w-]+: .*[;(]$|!default|#\{\$/],
    [2, /^[a-z-]+: [a-z][\w-]*\.[\w$-]+[(;]|\.scss\b/],
    [3, /^&[\s.:_[-]|^[a-z-]+: (?:[^$]*[\s(.-])?\$[a-z].*;$/],
  ],
  json: [
    [4, /^[[{]*\s*"\$?" ?:/],
    [1, /^"",?$/],
    [3, /^\[+(?:-?[\d.]+|"")(?:, ?(?:-?[\d.]+|""))+\]$/],
    [-3, /^(?![\s"{}[\]\d-]|true|false|null)|[;()'=]/],
  ],
  yaml: [
    [2, /^(?:- +)?[\w./-]+:(?: +[^\s{](?:.*[^,;{([])?)?$/],
    [-1.5, /^[A-Z][a-z]+: \w/],
    [3, /^- +[\w-]+:(?: |$)|^[a-z][\w-]*: (?:[|>][+-]?|true|false|yes|no|\d+)$/],
    [2, /^(?!else|try|finally|except|default|public|private|protected)[a-z][\w-]*:$/],
    [2, /^---$|^(?:apiVersion|kind|name|image|version|uses|run|type|description): [^\s,;{]+$/],
    [1, /^- \S+$/],
    [-2, /[;{]$|^\w+ = /],
  ],
  "toml ini": [
    [3, /^\[[\w. :"'/-]+\]$/],
    [1, /^[\w.-]+ *= ?[^(;]*$/],
  ],
  toml: [
    [-3, /^<|[;:)]$|^[\w.-]+ ?=$/],
    [3, /^\{ ?\w+ = .*\},?$/],
    [1, /^[\w-]+ ?= ?"""$/],
    [4, /^\w+-[\w-]+ ?= ?["[]/],
    [5, /^\[\[[\w.-]+\]\]$|^[\w-]+ = \{ ?\w+ = |^\[(?:tool\.|(?:dev-)?dependencies|package|project|build-system)/],
    [2, /^[\w-]+ *= ?(?:"\$?"|''|\[.*|true|false|0x\w+)$/],
  ],
  ini: [
    [2.5, /^[\w.-]+ *=(?: ?(?!true$|false$)[A-Za-z/%#][^(){}"',]*)?$/],
    [1, /^[\w.-]+ *= *[\d.-]+$/],
    [-2, /^[}<]|\)$/],
  ],
  hcl: [
    [7, /^(?:resource|data|variable|output|module|provider|source|dynamic|provisioner|backend|job) ""(?: "")? \{|^(?:terraform|locals) \{/],
    [3, /[=[({,] ?(?:var|local|each|data|module)\.[a-z_]+\b(?![(.]\w*[(A-Z])|^\w+ {2,}= /],
    [2, /^\w+ += (?:"\$?"|\[.*|\{|true|false|\d+)$/],
    [1, /^[a-z_]+ (?:"" )?\{$/],
  ],
  graphql: [
    [
      6,
      /^(?:(?:query|mutation|subscription)(?: \w+)? ?[({@]|fragment \w+ on |extend (?:type|input|enum) |scalar [A-Z]|input [A-Z]\w* \{|type [A-Z]\w*(?: implements .*)? \{|\.\.\. ?on )/,
    ],
    [4, /: \[?[A-Z]\w*(?:!|\]!)(?:[\],)\s]|$)|^\.\.\.[A-Z]\w*$|\w: \$\w+\) \{|^\$\w+: \[?[A-Z]/],
    [2, /^\w+: \[?(?:String|Int|ID|Boolean|Float)\]?,?$/],
    [1.5, /^[a-z_]\w*(?: \{)?$|^""(?:")?$/],
    [1, /^enum \w+ \{$|^[A-Z_]+$/],
  ],
  docker: [
    [6, /^FROM (?:--\S+ )?(?:[\w./${}-]+[:@]\S+|scratch|alpine|ubuntu|debian|nginx|node|python)(?: [Aa][Ss] \S+)?$/],
    [
      9,
      /^(?:RUN [^A-Z\s]|RUN \w+=|COPY [^A-Z]\S* \S|WORKDIR |EXPOSE \d|ENTRYPOINT |CMD |ENV \w|ARG \w|LABEL \S+=|MAINTAINER |USER \S+$|ADD [^A-Z])/,
    ],
  ],
  "bash docker": [[2, /^&& | \\$|\bapt(?:-get)? (?:-y|install|update)/]],
  bash: [
    [5, /^(?:fi|esac)(?:$|[ ;] ?[<>|;])|; ?(?:then|do)$|;;$|^(?:el)?if (?:! )?\[|^set -[eux]|^case \S+ in$/],
    [3, /^(?:export |local (?:-\w )?|readonly |declare -\w )\w+=|^\w+=(?:"\$|\$|\(|`)|^(?:function )?[\w:-]+ ?\(\) ?\{$(?<=_.*)/],
    [
      3,
      /^(?:\$ )?(?:(?:echo|printf|cd|ls|mkdir|rm|cp|mv|chmod|chown|curl|wget|grep|sed|awk|ssh|ln) [^=(]|(?:cat|tar|exit|source|touch|find) (?:[^=(a-z]|\w+[./]\w))/,
    ],
    [2, /^(?:\$ )?[a-z][\w-]* (?:[a-z][\w-]* )?--?[a-zA-Z]|^(?:\$ )?(?:node|python3?|bash|sh) [\w./-]+$/],
    [2, /\| ?(?:grep|sed|awk|xargs|sort|head|tail|cut|tr|wc|tee)\b|\/dev\/null|2>&1|^\$ \w|^\.\/\w|^(?:done|then)(?: <|$)/],
    [1.5, /^[A-Z_\d]+=\S| "\$"(?: |$)| --?[a-z][a-z\d-]*(?:[ =]|$)/],
  ],
  powershell: [
    [
      5,
      /\b(?:Get|Set|New|Write|Add|Remove|Test|Invoke|Import|Export|Out|Select|Where|ForEach|Start|Stop|Install|Convert(?:To|From)|Join|Exit)-[A-Z][a-zA-Z]{2}/,
    ],
    [4, /\$(?:true|false|null|_|env:\w+)\b|\]::\w|@[{(](?:$|[ $")'])|^\[(?:Parameter|Cmdlet)|\[(?:string|int|bool|switch)\] ?\$/i],
    [2, / -(?:eq|ne|gt|lt|not|and|or|match|like|contains) |\$\w+\.[a-zA-Z]/],
    [1, /^\$\w.*[^;,{([]$/],
  ],
  python: [
    [5, /^(?:async )?def \w+\(.*(?::|[(,])$|^class \w+(?:\(.*\))?:$|^from [\w.]+ import |^(?:elif .*|except\b.*|try|else|finally):$/],
    [
      3,
      /^(?:if|for|while|with) .*:$|^import [a-z_][\w.]*(?: as \w+)$|^import [a-z_]+(?:\.[a-z_]+)?$|^>>> \S|^r?"""\w|^(?:pass|raise [A-Z]\w*\(.*|assert .*[^;]|:(?:param|return|raises)\b.*)$/,
    ],
    [2, /\b(?:None|True|False)\b(?![;(]| =>)|\b__[a-z]+__\b|\bis not |\bnot in |\bf["']|\b(?:isinstance|range|lambda)[( ]|\(self[,)]/],
    [2, /^print\(.*\)$/],
    [4, /[^\s:] for \w+(?:, \w+)? in [\w.]+(?:[\])(]| if )/],
    [1, /[(,] ?[a-z_]+=[^=>{]|^[a-z_]+=.*,$/],
  ],
  ruby: [
    [
      5,
      /\bdo \|\w|\{ ?\|\w[\w, ]*\| |^(?:require(?:_relative)?|gem) ['"]|^(?:elsif |unless \S*[^a-z\s]|rescue(?: [A-Z=]|$)|attr_\w+ :|puts (?:[^a-z]|\S+$))|^module [A-Z][\w:]*$|^class [\w:]+ < [A-Z]/,
    ],
    [3, /^def [\w.]+[?!=]?(?:\(.*\))?$|\.[a-z_]+\?(?:[ (]|$)|\.(?:new|each|to_[sia])\b(?!\(.*;)|^@[a-z_]+ (?:\|\|)?= /],
    [2, /[ ([]:[a-z_]+(?:[,)\] ]|$)|\S (?:unless|if) [\w@!]\S*$|^class [A-Z]\w*$|^private$|^(?!for |while )\w.* do$/],
  ],
  lua: [
    [5, /^local (?:function |[\w, ]+ = |\w+(?:, \w+)*$)|\bi?pairs\(|^function [\w.:]+ ?\(.*\)$/],
    [3, /^(?:if|elseif) .*[^;] then(?: |$)| ~= |^for \w+ ?= ?.* do$|\bfunction ?\([\w, ]*\)$/],
    [2, /["'\w)] \.\. ["'\w]|\w:\w+\(|\b(?:table|string|vim)\.[a-z]+\b/],
  ],
  php: [
    [12, /<\?(?:php|=)/],
    [
      5,
      /\$this->|\bfunction \w+ ?\([^()$]*\$|^(?:public|private|protected)(?: static)? (?:function |\??\w* ?\$)|^(?:use|namespace) \w+\\|\bforeach ?\(\$[^(]* as /,
    ],
    [3, /\$\w+(?:->|\[''\])|^\$\w.*;$|\b(?:isset|array|empty)\([$)'"]|\bself::[$A-Z]|^echo .*;$/],
    [2, /^(?:''|"") +=> /],
  ],
  sql: [
    [
      5,
      /^(?:(?:create|alter|drop) (?:or replace |unique |temporary )?(?:table|index|view|function|trigger|sequence|type|schema|database)|insert into|delete from|update \S+ set|comment on) (?![a-z ]+$)/i,
    ],
    [
      4,
      /^select (?:distinct |count\(|[\w.]+,)|\w (?:not null|primary key)(?:[,;)]|$| default)|\bvarchar\(|^(?:foreign key|(?:left|inner) join|(?:order|group) by) /i,
    ],
    [3, /^(?:SELECT|WHERE|FROM (?=\w+(?: \w+)?;?$)|VALUES|AND|JOIN|SET|BEGIN|DECLARE|END(?: IF)?;|RETURNS?|IF|GRANT|EXECUTE|RAISE)\b/],
    [1.5, /\b(?:AS|ON|IS|NULL|THEN|DEFAULT|INTO)\b(?![;)])|^\(.*\),$|\$\$/],
  ],
  c: [
    [2, /(?:^|[\s(&*!])\w+->\w/],
    [5, /^# *(?:include ?[<"]|define \w|ifn?def |endif|pragma |if defined)/],
    [3, /\b(?:char|void|int|FILE) ?\*|\b(?:size_t|u?int\d+_t|sizeof|typedef|unsigned)\b|^(?:static |const )*struct \w+ [\w*]/],
    [
      2,
      /(?<![.\w])(?:f?printf|malloc|free|mem(?:cpy|set)|str(?:len|cmp|cpy))\(|\bNULL[;),]|^int main\(|[(,] ?&[a-z]\w*[,)].?;|^\w+ \*\w+ ?[=;,]/,
    ],
  ],
  cpp: [
    [1, /\w::\w/],
    [
      6,
      /\bstd::(?:[a-z_]+(?:[<( &]|$)|endl)|^#include <[a-z_]+>|^template ?<|^using namespace |\bnullptr\b|_cast<|\bcout <<|^(?:public|private|protected):$/,
    ],
    [
      3,
      /^(?:for \()?(?:const )?auto[ &*]|\bconst [\w:<>]+ ?&|\) (?:const|override|noexcept)\b|^namespace [a-z][\w:]* \{|^(?:[\w:<>*&]+ )?\w+::~?\w+\(.*[^;]$|\bconstexpr\b/,
    ],
  ],
  objectivec: [
    [7, /^#import |^@(?:interface \w+ ?[:(]|implementation|end$|property ?\(|protocol|synthesize)|^[-+] ?\([\w *<>]+\) ?\w/],
    [4, /\bNS[A-Z][A-Za-z]+ ?\*|\bNSLog\(|[ ([:]@""|\[(?:self|super) \w|\b(?:YES|NO)[;\]]|@selector/],
    [3, /\[\w[\w.]* [a-z]\w*(?::|\][;\] )])/],
  ],
  go: [
    [
      6,
      /^func (?:\(\w+ \*?[\w[\]]+\) \w|\w+\((?:\w+(?:, \w+)* [\w*[.]|\) [\w*([]+ ))|^func main\(|^package \w+$|^import (?:\(|"")$|^type \w+ (?:struct|interface|func)|\berr != nil/,
    ],
    [4, /\w := .*[^;]$|\bfmt\.[A-Z]|\[\](?:\*|byte|string|int)|\bmap\[\w|\binterface\{\}|\bfunc\(|^defer \w/],
    [2.5, /[a-z]\.[A-Z]\w*\{|&[A-Z]\w*\{|^[A-Z]\w*: +[^\s'].*,$/],
    [1.5, /[ (](?:append|make|len|string)\(|^return \S+, \S+$/],
    [1.5, /^(?:\w+ = |return )?[a-z]\w*\.[A-Z]\w*\(.*\)$|^\w+ +(?:string|int\d*|bool|error|\*[\w.]+)(?: +`.*)?$/],
  ],
  rust: [
    [
      6,
      /^(?:pub(?:\(\w+\))? )?(?:(?:async|unsafe|const) )*fn \w|^impl[ <]|^#!?\[[a-z]|^(?:pub )?use \w+::|\blet mut |^pub(?:\(\w+\))? (?:struct|enum|mod|trait|type|const|\w+:)/,
    ],
    [
      3,
      /\w!(?:\(|\[)|&(?:mut |self|str\b|'[a-z])|\.unwrap\(|\b(?:Some|Ok|Err)\(|\)\?[;.]|\b(?:Vec|Option|Box)<|\b(?:[ui](?:8|16|32|64)|usize)\b|^match .*\{$/,
    ],
    [1.5, /^let \w.*;$/],
  ],
  java: [
    [6, /^import (?:static )?[a-z]\w*\.[\w.*]+;|^package [\w.]+;|^@Override|\bSystem\.(?:out|err)\.|\) throws [A-Z]/],
    [
      3,
      /\bfinal [A-Za-z][\w<>[\]]* \w+ ?[=;,)]|\bboolean \w|\bString(?:\[\])? [a-z]\w*(?: =|[;,()])|<>\(|@(?:Nullable|NonNull)\b|\binstanceof [A-Z]\w*\) \{|\bInteger[>,.]/,
    ],
    [1, /\.(?:get|set|put|is)[A-Z][A-Za-z]*\(|^(?:public|private|protected) .*\) \{$/],
  ],
  kotlin: [
    [
      6,
      /^(?:[a-z]+ )*(?:fun [\w<]|val \w+(?: =|:| by))|^(?:[a-z]+ )*(?:data class|companion object|lateinit|object [A-Z])|^(?:import|package) [a-z]\w*\.[\w.*]+$(?<!import [a-z.]+)/,
    ],
    [
      3,
      /\?\.let\b|\bwhen (?:\(|\{)|\)!!|\w!!|\b(?:list|map|set|array|List|Map)Of[(<]|\bit\.\w|^println\(|::class\b|\{ \w+ ->|^else ->|@Jvm|\bUnit\b/,
    ],
    [1, / \?: /],
  ],
  "kotlin swift": [[2, /^(?:[a-z]+ )*var \w+(?:: [A-Z[(]| = .*[^;,{[(]$)|\bas\? |^(?:[a-z]+ )*class \w+ ?: [A-Z].*\{$/]],
  swift: [
    [
      6,
      /^(?:@?\w+ )*func \w+(?:<.*>)?\((?:_ |\w+(?: \w+)?: |\) (?:->|throws|async)|$)|^guard (?:let |.* else\b)|^import (?:Foundation|UIKit|Swift\w+|[A-Z]\w+$)|^(?:\w+ )?(?:extension|protocol) [A-Z]\w*(?:: .*)? \{|@(?:objc|State|escaping|MainActor|available)\b/,
    ],
    [
      3,
      /^(?:\} else )?if (?:let|var) \w+(?: =|,| \{)|^(?:[a-z]+ )*init\??\(|^case (?:let )?\.\w|\$0[.) ]|\btry[?!] |^(?:[a-z]+ )+(?:let|func) \w+ ?[:=(]|: some [A-Z]|\{ get (?:set )?\}|^(?:public )?struct \w+: |\{ [\w, ]+ in$/,
    ],
    [2, /^let \w+(?:: [A-Z[].*| = .*[^;,{[(])$|\w\(\w+: [^{]|^func \w|: \.[a-z]/],
  ],
  csharp: [
    [
      6,
      /^using (?:static )?[A-Z][\w.]*;|\{ get(?:;| \{| =>)|\bConsole\.[A-Z]|^namespace [A-Z][\w.]*;?$|^#(?:end)?region|\bforeach ?\(\w+ \w+ in |\basync Task/,
    ],
    [
      3,
      /(?:^|[( ])(?:string|object)(?:\[\]|\?)? [a-zA-Z_]\w*(?: =|[;,()])|^(?:public|private|protected|internal) (?:static |override |readonly |virtual )*(?:bool|string|[\w<>[\]]+ [A-Z][a-z]\w* ?\()|^\[(?:assembly: )?[A-Z]\w*\(.*\)\]$|\bstring\.[A-Z]|\.(?:ToList|ToString|Where|Select)\(|\$""/,
    ],
    [2, /^(?:var \w+ = |return |await )?(?:\w+\.)+[A-Z][a-z]\w* ?[(<].*;$/],
    [1, /^\{$|^var \w+ = /],
  ],
  astro: [
    [30, /\bAstro\.[a-z]|\sclient:(?:load|idle|visible|only)\b|\b(?:class:list|set:html|define:vars)=|\sis:(?:inline|global)\b/],
    [2, /\w=\{|^\{.* (?:&&|\?|=>) \($|^<slot\b/],
  ],
  dart: [
    [
      8,
      /^(?:part(?: of)? ''|import '' (?:as|show) [\w, ]+);$|^@override$|\bWidget build\(|\) async\*? \{|\brequired (?:this\.|[A-Z])|\b(?:super|this)\.\w+[,}]\)|\bState(?:less|ful)Widget\b/,
    ],
    [4, /^(?:late )?final \w+ = |^late \w|^factory [A-Z]|\bFuture<void>|<String, dynamic>|^void main\(\) |: const [A-Z]|^print\(.*\);$/],
    [2, /^(?:child|children|builder|onPressed): |^final \w+\? \w+;$|^(?:static )?const [A-Z]\w* \w+ = /],
  ],
  groovy: [
    [
      7,
      /^def \w+ = |^apply (?:plugin|from):|^(?:\w*[iI]mplementation|api|classpath|compile\w*|id|println|sh|include) (?:''|"\$?"|project\(|group:)|^(?:pipeline|stages|steps|ext) \{$|^task \w+[ (]/,
    ],
    [3, /^(?:static |private )*def \w+\(.*\) \{$|^(?:given|when|then|expect):$|^(?:compileSdk|minSdk|targetSdk|version)\w* [\w'"]/],
    [2, /^(?:dependencies|repositories|buildscript|android|plugins) \{$|^(?:import|package) [a-z]\w*\.[\w.*]+$|\{ \w+ ->/],
    [2, /^(?!return|import|package|case|require|gem)[a-z]\w* (?:''|"")(?:,|$| version)|\b(?:mavenCentral|jcenter)\(/],
    [-2, /;$/],
  ],
  scala: [
    [
      7,
      /^(?:[a-z]+ )*def \w+(?:\[.*\])?(?:\(.*\))?(?:: [A-Z(].*)? =(?: |$)(?<!^def \w+ = )|^(?:final )?case (?:class|object) |^(?:sealed )?trait [A-Z]\w*(?:\[| extends|:|$)|^object \w+(?: extends|:$)|^import [\w.]+\.(?:_$|\{)|^(?:implicit|lazy) (?:val|def) /,
    ],
    [4, /^case .* =>(?: |$)|\bmatch \{$|\b(?:Option|Seq|List|Future|Array)\[[A-Z]\w*\]|^import scala\.| %%? ""/],
    [-4, /\bfun /],
  ],
  zig: [
    [
      12,
      /= @import\(|^(?:pub )?const \w+ = (?:packed |extern )?(?:struct|enum|union|error)\b|\b(?:comptime|errdefer|orelse|anytype)\b|\[\]const u8|^test "" \{|^pub const \w+ = /,
    ],
    [
      7,
      /[ (]@(?:as|truncate|[a-z]+[A-Z]\w+|This|memcpy)\(|\.\{|^(?:pub )?(?:inline |export )?fn \w+\(.*\) [!?*[\w][^>]* \{$|(?:^|= )try [a-z]\w*[.(].*;$|\) \|\*?\w+(?:, \w+)?\| /,
    ],
    [3, /^(?:pub )?(?:const|var) \w+(?:: .*)? = .*;$(?<=\bstd\..*|^pub .*)|^\.\w+ = .*,$|^defer .*;$|^pub fn /],
    [1, /[;{]$/],
  ],
  elixir: [
    [8, /^def(?:module|p|macrop?|impl|struct|protocol) |^def .*(?: do$|, do: )|^@(?:moduledoc|doc|spec|impl) |^iex(?:\(\d+\))?> /],
    [
      5,
      /^\|> [A-Za-z]| \|> [A-Z]\w*\.[a-z]|\{:(?:ok|error),|%(?:[A-Z][\w.]*)?\{\w+: |\bfn [\w{(].* ->|^(?:alias|use) [A-Z][\w.]+(?:,|$)|\b(?:IO\.(?:puts|inspect)|Enum\.[a-z]+)\b/,
    ],
    [2, /^(?:case|with|cond|test) .*do$|^[^#(]+ ->$/],
  ],
  r: [
    [6, /^#' |^(?:library|require)\([\w.]+\)$|<- function ?\(|%>%|%in%/],
    [
      4,
      /^[\w.$[\]]+ <- (?!\w+$)|(?:^|[ (=])(?:c|paste0?|data\.frame|[ls]apply|ggplot|is\.(?:na|null)|as\.[a-z]+|test_that|expect_[a-z]+)\((?!.*;$)/,
    ],
    [2, /[a-z)]\$[a-z]\w*[ ()[,]|[a-z] ?= ?(?:TRUE|FALSE)[,)]|^[a-z]+::[a-z_.]+\(.*[^;{]$|, [\w.]+ = [^=>]*\)$/],
    [1, /\{$|^[\w.]+\(.*\)$/],
  ],
  protobuf: [
    [9, /^(?:syntax|edition) = "";|^(?:message|service) [A-Z]\w* ?\{|^rpc \w+ ?\(|^option [\w(][\w.)]* = /],
    [6, /^(?:(?:repeated|optional|required) [\w.]+|string|bytes|u?int(?:32|64)|map<.*>|[a-z]+\.[\w.]+) \w+ = \d+(?:;| \[)|^oneof \w+ \{/],
    [3, /^(?:bool|double|float|[A-Z][\w.]*) [a-z_\d]+ = [1-9]\d*(?:;| \[)|^[A-Z][A-Z_\d]+ = \d+;|^import "";|^package [\w.]+;/],
    [1, /[;{]$/],
  ],
  prisma: [
    [
      8,
      /^(?:model [A-Z]\w*|(?:datasource|generator) \w+) \{$|^\w+ +\w+(?:\?|\[\])? +@(?:id|default|unique|relation|map|updatedAt|db)\b|^@@(?:index|unique|map|id)\(/,
    ],
    [3, /^[a-z]\w* +(?:String|Int|Boolean|DateTime|[A-Z]\w*(?:\?|\[\]))\??$/],
  ],
  nginx: [
    [
      7,
      /^(?:server|http|events|upstream \S+|location (?:[=~^]\S* )?[/@"\\^]\S*) ?\{|^(?:listen|server_name|try_files|rewrite|add_header|(?:proxy|fastcgi|uwsgi|scgi|ssl|gzip|worker|client)_\w+|(?:access|error)_log) +[^=(\s].*;$/,
    ],
    [3, /^(?:root|index|include|alias|deny|allow|expires|sendfile|gzip) +[\w/][^=(]*;$|^return [1-5]\d\d [$/h"']/],
  ],
  makefile: [
    [
      8,
      /^\.(?:PHONY|SUFFIXES)\b|^ifn?eq ?\(|^ifn?def \w+$|^-?include \S+\.mk$|^%\.\w+ ?:|\$\((?:shell|wildcard|patsubst|addprefix|call|MAKE|CC)[ )]/,
    ],
    [5, /^[A-Z][\w.]* *[:?+]=(?: |$)|^\w+ *\?= |\$\([A-Z][A-Z_\d]+\)| \$[<^]|^@(?:echo|mkdir|rm) /],
    [-4, /[;{]$/],
  ],
  dotenv: [
    [4, /^[A-Z][A-Z\d_]*=\S*$/],
    [3, /^(?:[A-Z\d_]+_)?(?:UR[IL]|KEY|SECRET|TOKEN|PASSWORD|HOST|PORT|ENV)=/],
    [-9, /^(?![A-Z][A-Z\d_]*=)|[(`]|"\$/],
  ],
};
