import type { Rule } from "@tintline/core";

// Commands in docs come with text that is no code. These keep it from opening a string or starting a command.

/** What the reader fills in: `<your token>`. */
export const anglePlaceholder: Rule = [/(<)([a-z][^"$&;<>]*[a-z])(>)/i, ["operator", "unquoted", "operator"], { mark: "plain" }];
/** What a template fills in: `{{ token }}`, or GitHub's `${{ token }}`. */
export const TEMPLATE_TAG = /\$?\{\{[^{}]*\}\}/;
/** The apostrophe of "it's" or "can't", in pasted prose or output. */
export const CONTRACTION = /'(?<=[a-z]')(?:[dmst]|ll|[rv]e)(?!\S)/i;
