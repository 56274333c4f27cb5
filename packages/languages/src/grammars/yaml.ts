import type { Grammar, Rule, State } from "@tintline/core";
import { escape } from "../fragments/literals";
import { NAME } from "../fragments/names";

const DATE = /\d{4}-\d\d?-\d\d?(?:[ Tt]\d[\d +.:Z-]+)?/;
const NUMBER = /[+-]?(?:0[box][\da-f_]+|(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|\.inf|\.nan)/i;

/** A plain scalar cannot begin with an indicator. */
const PLAIN_START = /[^\s!"#&'*>[{|]/;
/** In a plain scalar, a colon is text before a non-blank, and `#` after one. */
const PLAIN_CHARACTER = /[^#:]|:\S|(?<=\S)#/;
/** In brackets, commas and brackets end a plain scalar too. */
const FLOW_CHARACTER = /[^#,:[\]{}]|:[^\s,[\]{}]/;
const QUOTED = /"(?:[^"\\]|\\.){0,200}"|'(?:[^']|''){0,200}'/;
const BEFORE_COLON = /(?=\s?:(?!\S))/;
const BEFORE_FLOW_COLON = /(?=:(?![^\s,[\]{}]))/;
/** A line holds one key at most, so none follows another's colon. */
const PLAIN_KEY = RegExp(`(?<!\\S: )${PLAIN_START.source}(?:${PLAIN_CHARACTER.source}){0,200}?${BEFORE_COLON.source}`);
const QUOTED_KEY = RegExp(`(?:${QUOTED.source})${BEFORE_COLON.source}`);
const FLOW_KEY = RegExp(`"[^"]*"(?= ?:)|${PLAIN_START.source}(?:${FLOW_CHARACTER.source}){0,200}${BEFORE_FLOW_COLON.source}`);

/** Text in which nothing has a meaning. */
const SIMPLE_TEXT = /[a-z][^#:]*$/i;
/** Only a comment may follow the header of a block scalar. */
const HEADER_END = /(?=\s*$|\s+#)/;
/** A dash counts as indentation when a key follows it, as in `- run: |`. In `- |`, the dash itself owns the scalar. */
const INDICATOR_BEFORE_KEY = /[:?-] (?! *[!&>|])/;
/** Looks back to the line's start, and captures the indentation of the key or the dash that owns the scalar. */
const OWNER_INDENTATION = `(?<=^(?=((?: |${INDICATOR_BEFORE_KEY.source})*)).*)`;
/** A line indented further than the remembered blanks. */
const INDENTED = /^( *) /;

const comment: Rule = [/(?<!\S)#.*/, "comment"];
const deeperLine: Rule = [INDENTED, "", { recall: "asLong" }];
const blockEnd: Rule = [/^(?=\s*\S)/, "", { pop: true }];

/** A plain scalar. Its mark keeps a quote, a bracket or a number on its next line from meaning anything. */
const text = (pattern: RegExp): Rule => [pattern, "unquoted", { mark: "text" }];

/** Scalars that are no text, if they end where `before` says. */
const literals = (before: RegExp): State => [
  [DATE, "datetime number", { before, notAfter: "text" }],
  [NUMBER, "number", { before, notAfter: "text" }],
  ["true false yes no on off", "boolean", { before, notAfter: "text" }],
  ["null ~", "null keyword", { before, notAfter: "text" }],
];

const blockHeader = (indicators: RegExp, push: State): Rule => [
  RegExp(`[>|]${indicators.source}${HEADER_END.source}${OWNER_INDENTATION}`),
  "punctuation",
  { remember: 1, push },
];

/** A string with escapes or of several lines. */
const strings = (quote: RegExp, ...content: State): State => [
  // A value's further lines are indented past its key, so the next key ends one whose quote is never closed.
  [
    RegExp(`${quote.source}(?<=^([ -]*)[\\w.][\\w.-]*: .)`),
    "string",
    { until: quote, remember: 1, push: [deeperLine, [/^(?=[ -]*[\w.][\w.-]*:(?!\S))/, "", { pop: true }], ...content] },
  ],
  [quote, "string", { notAfter: "text", until: quote, push: content }],
];

function createYaml(): Grammar {
  const blockText: State = [deeperLine, blockEnd, [/\S.*/, "string unquoted", { mark: "string" }]];
  // The first line of a block scalar sets the indentation of the rest, unless a digit in the header does.
  const firstLine: Rule = [INDENTED, "", { before: /\S/, recall: "asLong", remember: 1, pop: true, push: blockText }];

  return {
    name: "yaml",
    aliases: ["yml"],
    wordCharacters: /[\w./~-]/,
    ignoreCase: true,
    states: {
      root: [
        [/:/, "punctuation", { after: "property" }],
        [/^(?:---|\.\.\.)(?!\S)/, "punctuation header", { mark: "punctuation" }],
        [/[:?-](?!\S)/, "punctuation"],
        [/^%.*/, "important"],
        // The commonest cases come first, for speed.
        [NAME, "key property", { before: /:(?!\S)/ }],
        ...literals(/$|(?<=\s)#/),
        text(SIMPLE_TEXT),
        [PLAIN_KEY, "key property"],
        [QUOTED_KEY, "key property quoted", { mark: "property" }],
        blockHeader(/[+-]?/, [firstLine, blockEnd, comment]),
        blockHeader(/[\d+-]{1,2}/, [[/(?<=\S)\s+#.*/, "comment"], ...blockText]),
        "node",
        text(/\S.*?(?=\s#|$)/),
      ],
      flow: [
        [/[\]}]/, "punctuation", { pop: true }],
        // Nothing in a flow looks like an item or an unindented key, so one that was left open ends there.
        [/^(?= *- |[\w.-]+:(?!\S))/, "", { pop: true }],
        [/[,:]|\?(?!\S)/, "punctuation"],
        [FLOW_KEY, "key property"],
        "node",
        ...literals(/$|(?<=\s)#|[,\]}]/),
        [/\S.*?(?=\s#|:\s|[,[\]{}]|$)/, "unquoted"],
      ],
      node: [
        comment,
        [/"[^"\\]*"|'[^']*'/, "string", { notAfter: "text" }],
        ...strings(/"/, escape),
        ...strings(/'/),
        // The comments and actions of Helm's and Jinja's templates are no YAML.
        [/\{\{-? ?\/\*|\{#/, "comment", { until: /\*\/ ?-?\}\}|#\}/ }],
        [/\{[%{](?! ?\w+: )/, "punctuation", { mark: "text", until: /[%}]\}|^(?=[\w.-]+:)/, scope: "", push: [text(/[^%}]+/)] }],
        [/[[{]/, "punctuation", { notAfter: "text", push: "flow" }],
        [/[&*][^\s,[\]{}]+/, "symbol important", { notAfter: "text" }],
        [/!<\S*|![^\s,[\]{}]*/, "tag", { notAfter: "text" }],
      ],
    },
  };
}

export default /* @__PURE__ */ createYaml();
