/**
 * Theme keys, with the stack of scopes that VS Code's grammars give to a typical token of theirs, and the languages
 * that the row is limited to.
 */
export type ScopeRow = readonly [keys: string, stack: string, languages?: string];

/** A function, so that a bundler can drop the tables where they are not used. */
export function scopeRows(): Record<"code" | "prose", readonly ScopeRow[]> {
  const TS = "source.ts";
  const STRING = `${TS} string.quoted.double.ts`;
  const TEMPLATE = `${TS} string.template.ts meta.template.expression.ts`;
  const TAG = "text.html.basic meta.tag.structure.div.start.html";
  const ATTRIBUTE = `${TAG} meta.attribute.class.html`;
  const JSX = "source.tsx meta.tag.tsx";
  const SELECTOR = "source.css meta.selector.css";
  const DECLARATIONS = "source.css meta.property-list.css";
  const VALUE = `${DECLARATIONS} meta.property-value.css`;
  const OBJECT = "source.json meta.structure.dictionary.json";
  const JSON_VALUE = `${OBJECT} meta.structure.dictionary.value.json`;
  const MARKDOWN = "text.html.markdown";
  const PARAGRAPH = `${MARKDOWN} meta.paragraph.markdown`;
  const SCRIPTS = "javascript jsx typescript tsx";
  const STYLES = "css scss less";

  /** General rows come before the rows that refine them. */
  const code: readonly ScopeRow[] = [
    ["comment", `${TS} comment.line.double-slash.ts`],
    ["doc-comment", `${TS} comment.block.documentation.ts`],
    ["string char", STRING],
    ["escape", `${STRING} constant.character.escape.ts`],
    ["interpolation", `${TEMPLATE} meta.embedded.line.ts variable.other.readwrite.ts`],
    ["interpolation-punctuation.punctuation", `${TEMPLATE} punctuation.definition.template-expression.begin.ts`],
    ["regex", `${TS} string.regexp.ts`],
    ["number", `${TS} constant.numeric.decimal.ts`],
    ["boolean", `${TS} constant.language.boolean.true.ts`],
    ["keyword", `${TS} keyword.control.flow.ts`],
    ["builtin", "source.python meta.function-call.python support.function.builtin.python"],
    ["builtin", `${TS} meta.type.annotation.ts support.type.primitive.ts`, SCRIPTS],
    ["class-name", `${TS} meta.type.annotation.ts entity.name.type.ts`],
    ["function", `${TS} meta.function-call.ts entity.name.function.ts`],
    ["property", `${TS} meta.objectliteral.ts meta.object.member.ts meta.object-literal.key.ts`],
    ["property", "source.python meta.function-call.python variable.parameter.function-call.python", "python"],
    ["property-access", `${TS} variable.other.property.ts`, `${SCRIPTS} java`],
    ["constant", `${TS} variable.other.constant.ts`],
    ["variable", "source.shell variable.other.normal.shell"],
    ["symbol", "source.ruby constant.other.symbol.ruby"],
    ["decorator.function", "source.python meta.function.decorator.python entity.name.function.decorator.python"],
    ["macro", "source.c meta.preprocessor.macro.c entity.name.function.preprocessor.c"],
    ["namespace", "source.cs entity.name.type.namespace.cs"],
    ["operator", `${TS} keyword.operator.assignment.ts`],
    ["punctuation", "source.python punctuation.separator.arguments.python"],
    ["punctuation", `${TS} meta.brace.round.ts`, SCRIPTS],

    ["tag", `${TAG} entity.name.tag.html`],
    ["attr-name", `${ATTRIBUTE} entity.other.attribute-name.html`],
    ["attr-value", `${ATTRIBUTE} string.quoted.double.html`],
    ["tag.class-name", `${JSX} entity.name.tag.tsx support.class.component.tsx`],
    ["script", `${TS} variable.other.readwrite.ts`],
    ["doctype prolog cdata", "text.html.basic meta.tag.metadata.doctype.html entity.name.tag.html"],
    ["entity", "text.html.basic constant.character.entity.named.amp.html"],
    ["tag.punctuation", `${TAG} punctuation.definition.tag.begin.html`, "markup"],
    [
      "tag.attr-value.punctuation",
      `${ATTRIBUTE} string.quoted.double.html punctuation.definition.string.begin.html`,
      "markup",
    ],

    ["selector", `${SELECTOR} entity.name.tag.css`],
    ["selector.class", `${SELECTOR} entity.other.attribute-name.class.css`],
    ["selector.id", `${SELECTOR} entity.other.attribute-name.id.css`],
    ["pseudo-class pseudo-element", `${SELECTOR} entity.other.attribute-name.pseudo-class.css`],
    ["rule", "source.css meta.at-rule.media.header.css keyword.control.at-rule.media.css"],
    ["important", `${VALUE} keyword.other.important.css`],
    ["hexcode", `${VALUE} constant.other.color.rgb-value.hex.css`],
    ["unit", `${VALUE} constant.numeric.css keyword.other.unit.px.css`],
    ["property", `${DECLARATIONS} meta.property-name.css support.type.property-name.css`, STYLES],
    ["function", `${VALUE} meta.function.misc.css support.function.misc.css`, STYLES],
    ["variable", `${DECLARATIONS} variable.css`, STYLES],
    ["punctuation", `${DECLARATIONS} punctuation.terminator.rule.css`, STYLES],

    ["property", `${OBJECT} string.json support.type.property-name.json`, "json"],
    ["string", `${JSON_VALUE} string.quoted.double.json`, "json"],
    ["boolean keyword", `${JSON_VALUE} constant.language.json`, "json"],
    ["punctuation operator", `${JSON_VALUE} punctuation.separator.dictionary.pair.json`, "json"],
    ["key.property", "source.yaml string.unquoted.plain.out.yaml entity.name.tag.yaml", "yaml"],
  ];

  /** Text that keeps the look of its surroundings unless the theme says otherwise. */
  const prose: readonly ScopeRow[] = [
    ["title.important", `${MARKDOWN} markup.heading.markdown heading.1.markdown entity.name.section.markdown`],
    ["bold", `${PARAGRAPH} markup.bold.markdown`],
    ["italic", `${PARAGRAPH} markup.italic.markdown`],
    ["strike", `${PARAGRAPH} markup.strikethrough.markdown`],
    ["url", `${PARAGRAPH} meta.link.inline.markdown markup.underline.link.markdown`],
    ["blockquote", `${MARKDOWN} markup.quote.markdown`],
    ["list.punctuation", `${MARKDOWN} markup.list.unnumbered.markdown punctuation.definition.list.begin.markdown`],
    ["code-snippet.keyword", `${PARAGRAPH} markup.inline.raw.string.markdown`],
    ["inserted", "source.diff markup.inserted.diff"],
    ["deleted", "source.diff markup.deleted.diff"],
    ["coord", "source.diff meta.diff.range.unified"],
  ];
  return { code, prose };
}
