import type { Grammar, Rule, State } from "@tintline/core";
import { escape, quoted } from "../fragments/literals";

/** Where a value ends. A `#` with no blank before it is text. */
const END = /$|(?<=\s)#/;
const KEY_AT_MARGIN = /(?:export )?[A-Z][\dA-Z_]*=/;
/** A line that sets a key and cannot end a value: it has no quote, or opens its own. Base64's padding sets none. */
const NEXT_KEY = RegExp(`^(?=${KEY_AT_MARGIN.source}(?:[^="'\`][^"'\`]*$|["'\`].))`);
const NEXT_QUOTED_KEY = RegExp(`^(?=${KEY_AT_MARGIN.source}["'\`].)`);
/** After the opening quote: nothing, or a first setting of several. */
const MORE_TO_COME = /$|\w+=/;

const variable: Rule = [/\$(?:[a-z_]\w*|\{[^${}]*\})/i, "variable"];

/** A value may span lines, and hold lines that look like keys. But if a key is the very next line, the quote was left open. */
function strings(quote: RegExp, ...content: State): State {
  const text: State = [[NEXT_QUOTED_KEY, "", { pop: 2 }], ...content];
  const laterLines: Rule = [/^/, "", { pop: true, scope: "string", push: [[quote, "quote", { pop: true, mark: "string" }], ...text] }];
  const [, types, options] = quoted(quote, quote, [[NEXT_KEY, "", { pop: 2 }], laterLines, ...content]);
  return [
    [quote, types, { ...options, after: "equals", before: MORE_TO_COME, push: text }],
    [quote, types, { ...options, after: "equals" }],
  ];
}

/** The files of environment variables that dotenv, Node and Docker Compose read. */
const createDotenv = (): Grammar => ({
  name: "dotenv",
  aliases: ["env"],
  wordCharacters: /[\w.-]/,
  states: {
    root: [
      [/#.*/, "comment"],
      ["export", "keyword module", { before: /\w/ }],
      [{ word: /./ }, "key property", { before: /=|: / }],
      [/[:=]/, "operator assignment", { after: "property", mark: "equals", push: "value" }],
    ],
    value: [
      [/$/, "", { pop: true }],
      [/(?<=[\s"'`])#.*/, "comment"],
      ...strings(/"/, escape, variable, [/[^"$\\]+/]),
      ...strings(/'/, [/[^']+/]),
      ...strings(/`/, [/[^`]+/]),
      [/-?\d+(?:\.\d+)?/, "number", { after: "equals", before: END }],
      ["true false", "boolean", { after: "equals", before: END }],
      variable,
      [/\S[^#$]*/, "unquoted"],
    ],
  },
});

export default /* @__PURE__ */ createDotenv();
