/** A part of a line, with its TextMate scopes, outermost first. */
export interface Stretch {
  readonly startIndex: number;
  readonly endIndex: number;
  readonly scopes: readonly string[];
}

/** Types for TextMate scopes, by how the scope begins. The longest beginning counts, and `""` adds no type. */
const TYPES: Readonly<Record<string, string>> = {
  comment: "comment",
  "comment.block.documentation": "comment doc-comment",
  "comment.line.documentation": "comment doc-comment",

  string: "string",
  "string.quoted.docstring": "string docstring",
  "string.regexp": "regex",
  "string.unquoted": "unquoted",
  "string.unquoted.heredoc": "string",
  "string.other.link": "url",

  constant: "constant",
  "constant.numeric": "number",
  "constant.character": "string char",
  "constant.character.entity": "entity",
  "constant.character.escape": "escape",
  "constant.character.format": "placeholder",
  "constant.language": "keyword null",
  "constant.language.bool": "boolean",
  "constant.language.boolean": "boolean",
  "constant.other.placeholder": "placeholder",
  "constant.other.symbol": "symbol",

  keyword: "keyword",
  "keyword.control": "keyword control-flow",
  "keyword.control.import": "keyword module",
  "keyword.control.export": "keyword module",
  "keyword.control.from": "keyword module",
  "keyword.other.import": "keyword module",
  "keyword.other.unit": "number unit",
  "keyword.operator": "operator",
  "keyword.operator.assignment": "operator assignment",
  "keyword.operator.logical": "operator logical",
  storage: "keyword storage",
  "storage.modifier": "keyword modifier",
  "storage.type.annotation": "decorator annotation function",
  "storage.type.built-in": "keyword primitive",
  "storage.type.primitive": "keyword primitive",
  "storage.type.format": "placeholder",
  "storage.type.string.python": "string prefix-letter",

  "entity.name": "class-name",
  "entity.name.function": "function",
  "entity.name.function.decorator": "decorator annotation function",
  "entity.name.function.macro": "macro function",
  "entity.name.import": "namespace",
  "entity.name.label": "symbol",
  "entity.name.module": "namespace",
  "entity.name.namespace": "namespace",
  "entity.name.package": "namespace",
  "entity.name.section": "title important",
  "entity.name.tag": "tag",
  "entity.name.tag.yaml": "key property",
  "entity.name.variable": "",
  "entity.name.tag.css": "selector",
  "entity.other.attribute-name": "attr-name",
  "entity.other.attribute-name.class.css": "selector class",
  "entity.other.attribute-name.id.css": "selector id",
  "entity.other.inherited-class": "class-name inherited",

  "support.class": "class-name builtin-name",
  "support.constant": "constant",
  "support.function": "builtin",
  "support.type": "class-name builtin-name",
  "support.type.property-name": "property",

  variable: "variable",
  "variable.function": "function",
  "variable.language": "keyword this",
  "variable.other.constant": "constant",
  "variable.other.member": "property-access",
  "variable.other.property": "property-access",
  "variable.parameter": "parameter",
  "meta.object-literal.key": "property",
  "meta.function-call.generic": "function",

  "markup.bold": "bold",
  "markup.deleted": "deleted",
  "markup.heading": "title important",
  "markup.inline.raw": "code-snippet code keyword",
  "markup.inserted": "inserted",
  "markup.italic": "italic",
  "markup.quote": "blockquote",
  "markup.raw.inline": "code-snippet code keyword",
  "markup.strikethrough": "strike",
  "markup.underline.link": "url",

  punctuation: "punctuation",
  "meta.brace": "punctuation",
  "punctuation.accessor": "punctuation accessor",
  "punctuation.definition.string": "quote",
  "punctuation.definition.tag": "tag punctuation",
  "punctuation.definition.interpolation": "interpolation-punctuation punctuation",
  "punctuation.definition.template-expression": "interpolation-punctuation punctuation",
  "punctuation.section.embedded": "interpolation-punctuation punctuation",
  "punctuation.section.interpolation": "interpolation-punctuation punctuation",
};

/** Types that stay on all that is inside them. Any other gives way to the scopes within. */
const CONTAINERS =
  /^(?:string|regex|char|docstring|interpolation|attr-value|title|important|bold|italic|strike|blockquote|inserted|deleted)$/;

const EMBEDDED_CODE = /^(?:source|meta\.(?:embedded|interpolation|template\.expression))(?:\.|$)/;

/** A sigil or a marker, such as the `@` of a decorator, which belongs to what it marks. */
const MARKER = /^punctuation\.(?:definition|support)\./;

function lookUp(scope: string): string {
  for (let prefix = scope; prefix; prefix = prefix.slice(0, Math.max(prefix.lastIndexOf("."), 0))) {
    if (Object.hasOwn(TYPES, prefix)) return TYPES[prefix] as string;
  }
  return "";
}

/** The types inside `scope`, given those around it. */
function enter(outer: string[], scope: string, isInTag: boolean): string[] {
  const own = lookUp(scope);
  const isText = outer.includes("string") || outer.includes("attr-value");
  if (outer.includes("comment")) return own.startsWith("keyword") ? [...outer, "keyword", "doc-tag"] : outer;
  if (EMBEDDED_CODE.test(scope)) return isText ? [...outer, "interpolation"] : [];
  if (!own || (own === "punctuation" && MARKER.test(scope) && outer.length > 0)) return outer;
  // A quoted key is a key, and no string.
  if (own === "property" || own === "key property") return own.split(" ");
  if (own === "quote") return isText || outer.includes("regex") ? [...outer, own] : outer;
  if (isInTag && own === "string") return ["tag", "attr-value"];
  if (isInTag && own === "attr-name") return ["tag", own];
  const isInValue = outer.includes("attr-value");
  return [...outer.filter((type) => CONTAINERS.test(type) || (isInValue && type === "tag")), ...own.split(" ")];
}

/** Scopes tell these apart in few grammars, and the text does in all. */
function refine(types: string[], text: string, hasSigil: boolean): string[] {
  const outer = types.slice(0, -1);
  if (types.at(-1) === "variable" && !hasSigil) return outer;
  if (types.at(-1) === "null" && /^(?:true|false)$/i.test(text)) return [...types.slice(0, -2), "boolean"];
  if (types.includes("operator") && /^[a-z]+$/i.test(text))
    return [...types.slice(0, types.indexOf("operator")), "keyword", "word-operator"];
  return types;
}

/** Tintline's types for a stretch of a line, outermost first. Plain text has none. */
export function typesOf({ scopes, startIndex, endIndex }: Stretch, line: string): string[] {
  let types: string[] = [];
  let isInTag = false;
  for (const scope of scopes) {
    if (scope.startsWith("meta.tag")) isInTag = true;
    else if (EMBEDDED_CODE.test(scope)) isInTag = false;
    types = enter(types, scope, isInTag);
  }
  const text = line.slice(startIndex, endIndex);
  const hasSigil = /^[$@]/.test(text) || /[$@]/.test(line.charAt(startIndex - 1));
  return refine(types, text, hasSigil).filter((type, index, all) => all.lastIndexOf(type) === index);
}
