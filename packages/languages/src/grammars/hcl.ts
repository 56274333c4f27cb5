import type { Grammar, Rule } from "@tintline/core";
import { blockComment, hashComment, slashComment } from "../fragments/comments";
import { escape } from "../fragments/literals";
import { boolean, call, NAME } from "../fragments/names";

const DELIMITER = "interpolation-punctuation punctuation";

/** The first word of a line that has nothing but labels before its brace. */
const BLOCK_TYPE = /(?<=^\s*)(?!(?:for|if|in)\b)[\w-]+(?:[ \t]+(?:"[^"]*"|[\w-]+)){0,8}\s*\{/;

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
      [/"[^"$%\\]*"/, "string"],
      [/"/, "string", { until: /"|$/, push: [escape, "template"] }],
      [/<<-?([\w-]+)/, "string", { until: /^\s*([\w-]+)\s*$/, remember: 1, recall: "same", push: "template" }],
      [/0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/i, "number"],
      [/[!%&*+/:<=>?|-]|\.{3}/, "operator"],
      [NAME, "property-access", { after: "dot" }],
      [NAME, "property", { before: /=(?![=>])/ }],
      ["for if in null", "keyword"],
      boolean,
      [{ word: BLOCK_TYPE }, "keyword", { before: /[\w"{]/ }],
      ["any bool list map number object set string tuple", "builtin", { before: /[^.[]|$/ }],
      call,
      ["count data each local module path self terraform var", "variable", { before: /\./ }],
      [/\./, "punctuation", { mark: "dot" }],
      [/[(),[\]{}]/, "punctuation"],
    ],
    template: [
      [/\$\$\{|%%\{/, "escape"],
      [/\$\{~?/, DELIMITER, { scope: "interpolation", until: /~?\}/, push: "nested" }],
      [/%\{~?/, DELIMITER, { scope: "interpolation", until: /~?\}/, push: [["else endfor endif", "keyword"], "nested"] }],
    ],
    // A quote that nothing closes is the end of the string, so the interpolation was left unfinished.
    nested: [[/(?="[^"]*$)/, "", { pop: true }], braces, "root"],
  },
};

export default hcl;
