import type { Grammar, Rule, State } from "@tintline/core";
import { escape, quoted } from "../fragments/literals";

/** Where a value ends. A `#` with no blank before it is text. */
const END = /$|(?<=\s)#/;
/** A value may span lines, but one whose quote is never closed ends at the next key. Base64's padding is none. */
const NEXT_KEY = /^(?=(?:export )?[A-Z][\dA-Z_]*=[^=])(?!\w+=["'`]$)/;

const variable: Rule = [/\$(?:[a-z_]\w*|\{[^${}]*\})/i, "variable"];

function string(quote: RegExp, ...content: State): Rule {
  const [, types, options] = quoted(quote, quote, [[NEXT_KEY, "", { pop: 2 }], ...content]);
  return [quote, types, { ...options, after: "equals" }];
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
      string(/"/, escape, variable, [/[^"$\\]+/]),
      string(/'/, [/[^']+/]),
      string(/`/, [/[^`]+/]),
      [/-?\d+(?:\.\d+)?/, "number", { after: "equals", before: END }],
      ["true false", "boolean", { after: "equals", before: END }],
      variable,
      [/\S[^#$]*/, "unquoted"],
    ],
  },
});

export default /* @__PURE__ */ createDotenv();
