import { scopeMatcher } from "./scopes";

export interface Role {
  name: string;
  /** Whether the reference's innermost scope asks for this role. */
  isFor: (scope: string) => boolean;
  fits: (types: readonly string[]) => boolean;
}

const anyOf =
  (fitting: string): Role["fits"] =>
  (types) =>
    fitting.split(" ").some((type) => types.includes(type));

const ROLES: readonly Role[] = [
  {
    name: "keyword",
    isFor: scopeMatcher(
      ["keyword.control", "keyword.other.", "storage.modifier"],
      ["keyword.other.unit", "keyword.other.documentation", "storage.modifier.import", "storage.modifier.package"],
    ),
    fits: anyOf("keyword builtin boolean constant null nil class-name function operator atrule important"),
  },
  { name: "number", isFor: scopeMatcher(["constant.numeric"]), fits: anyOf("number hexcode color datetime") },
  {
    name: "function",
    isFor: scopeMatcher(["entity.name.function"], ["entity.name.function.preprocessor", "entity.name.function.target"]),
    fits: anyOf("function builtin class-name decorator annotation macro"),
  },
  {
    name: "type",
    isFor: scopeMatcher(
      ["entity.name.type.", "entity.name.class"],
      ["module", "namespace", "package", "lifetime"].map((kind) => `entity.name.type.${kind}`),
    ),
    fits: anyOf("class-name maybe-class-name builtin keyword"),
  },
  { name: "tag", isFor: scopeMatcher(["entity.name.tag"]), fits: anyOf("tag selector key property") },
  { name: "attribute", isFor: scopeMatcher(["entity.other.attribute-name"]), fits: anyOf("attr-name selector") },
  {
    name: "property",
    isFor: scopeMatcher(["support.type.property-name"]),
    fits: anyOf("property key attr-name table"),
  },
  { name: "heading", isFor: scopeMatcher(["entity.name.section.markdown"]), fits: anyOf("title") },
  {
    name: "name",
    isFor: scopeMatcher([
      "variable.other.readwrite",
      "variable.other.property",
      "variable.other.object",
      "variable.parameter",
    ]),
    fits: (types) => !types.includes("keyword"),
  },
];

const hidesRoles = scopeMatcher(["comment", "invalid", "string.quoted", "string.regexp", "string.template"]);

/** The role that the reference gives a stack of scopes, or `undefined` where it is not scored. */
export function roleOfScopes(scopes: readonly string[]): Role | undefined {
  const innermost = scopes.at(-1) ?? "";
  return scopes.some(hidesRoles) ? undefined : ROLES.find(({ isFor }) => isFor(innermost));
}
