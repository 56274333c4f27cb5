import { scopeMatcher } from "./scopes";

export type Span = "comment" | "string" | "code";

/** Text that good highlighters disagree on: escapes, quotes, bare words, directives, keys and fenced code. */
const isMatterOfTaste = scopeMatcher(
  [
    "invalid",
    "source.unknown",
    "constant.character",
    "constant.other.placeholder",
    "constant.other.symbol",
    "punctuation.definition.string",
    "punctuation.definition.template",
    "punctuation.definition.variable",
    "string.unquoted",
    "string.interpolated",
    "string.other",
    "string.template.",
    "support.type.property-name",
    "variable.other.enummember.hcl",
    "meta.tag.sgml",
    "meta.tag.metadata",
    "meta.tag.preprocessor",
    "meta.preprocessor",
    "meta.format.brace",
    "meta.attribute.style",
    "meta.attribute.event-handler",
    "meta.shebang",
    "comment.line.shebang",
    "comment.line.number-sign.shebang",
    "comment.line.graphql.js",
    "comment.block.preprocessor",
    "markup.raw",
    "markup.inline",
    "markup.fenced_code",
  ],
  ["string.unquoted.heredoc", "string.template.js", "string.template.ts"],
);
const isComment = scopeMatcher(["comment"]);
const isString = scopeMatcher(["string"]);
const isEmbedded = scopeMatcher(["meta.embedded"]);

/** The span that the reference gives a stack of scopes, or `undefined` where it is not scored. */
export function spanOfScopes(scopes: readonly string[]): Span | undefined {
  if (scopes.some(isMatterOfTaste)) return undefined;
  if (scopes.some(isComment)) return "comment";
  const innermostString = scopes.findLastIndex(isString);
  if (innermostString < 0) return "code";
  // Whatever has a scope inside a string may be coloured as either.
  return innermostString === scopes.length - 1 && !scopes.some(isEmbedded) ? "string" : undefined;
}

const TYPES_BY_SPAN: Record<Span, readonly string[]> = {
  comment: ["comment", "doc-comment"],
  string: [
    "string",
    "char",
    "regex",
    "attr-value",
    "template-string",
    "string-literal",
    "regex-literal",
    "heredoc-string",
    "triple-quoted-string",
  ],
  code: ["interpolation", "expression", "script", "style", "attr-equals"],
};

/** Whether a token's types put it in the span. A quoted key passes for a string. */
export function fitsSpan(types: readonly string[], span: Span): boolean {
  if (span === "string" && (types.includes("property") || types.includes("key"))) return true;
  if (types.some((type) => TYPES_BY_SPAN.comment.includes(type))) return span === "comment";
  const innermost = (of: Span): number => types.findLastIndex((type) => TYPES_BY_SPAN[of].includes(type));
  return span === (innermost("string") > innermost("code") ? "string" : "code");
}
