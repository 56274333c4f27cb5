import type { Grammar, Rule } from "@tintline/core";
import { blockComment, hashComment, slashComment } from "../fragments/comments";
import { escape, quoted } from "../fragments/literals";
import { boolean, call, NAME } from "../fragments/names";

const DELIMITER = "interpolation-punctuation punctuation";

/** The first word of a line that has nothing but labels before its brace. */
const BLOCK_TYPE = /(?<=^\s*)(?!(?:for|if|in)\b)[\w-]+(?:[ \t]+(?:"[^"]*"|[\w-]+)){0,8}\s*\{/;
/** Unlike a placeholder such as `<<TOKEN>>`, it ends its line. */
const HEREDOC = /<<-? ?([\w-]+)(?=\s*$|\s+#)/;
const NUMBER = /0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/i;

const string: Rule = /* @__PURE__ */ quoted(/"/, /"|$/, [escape, "template", [/[^"$%\\]+/]]);
const braces: Rule = [/\{/, "punctuation", { until: /\}/, scope: "", push: "nested" }];

/** The language of Terraform, OpenTofu, Packer and Nomad. */
const hcl: Grammar = {
  name: "hcl",
  aliases: ["tf", "tfvars", "terraform", "tofu", "opentofu", "nomad"],
  wordCharacters: /[\w-]/,
  states: {
    root: [
      hashComment,
      slashComment,
      blockComment,
      // A block's labels.
      [/"[^"]*"/, "string definition", { after: "block", mark: "block" }],
      string,
      [HEREDOC, "string", { until: /^\s*([\w-]+)\s*$/, remember: 1, recall: "same", push: ["template", [/[^$%]+/]] }],
      [NUMBER, "number"],
      [/[!%&*+/:<=>?|-]|\.{3}/, "operator"],
      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { before: /=(?![=>])/ }],
      ["for if in", "keyword control-flow", { mark: "keyword" }],
      ["null", "keyword null", { mark: "keyword" }],
      boolean,
      [{ word: BLOCK_TYPE }, "keyword", { before: /[\w"{]/, mark: "block" }],
      ["any bool list map number object set string tuple", "builtin", { before: /[^.[]|$/ }],
      [NAME, "namespace", { before: /::/ }],
      call,
      ["count data each ephemeral local module path self terraform var", "variable", { before: /\./ }],
      [/\./, "punctuation accessor", { mark: "dot" }],
      [/[(),[\]{}]/, "punctuation"],
    ],
    template: [
      [/\$\$\{|%%\{/, "escape"],
      [/\$\{~?/, DELIMITER, { scope: "interpolation", until: /~?\}/, push: "nested" }],
      [/%\{~?/, DELIMITER, { scope: "interpolation", until: /~?\}/, push: [["else endfor endif", "keyword control-flow"], "nested"] }],
    ],
    // A quote that nothing closes is the end of the string, so the interpolation was left unfinished.
    nested: [[/(?="[^"]*$)/, "", { pop: true }], braces, "root"],
  },
};

export default hcl;
