import type { Grammar } from "@tintline/core";
import { blockComment, slashComment } from "../fragments/comments";
import { doubleQuoted, number, singleQuoted } from "../fragments/literals";
import { boolean, NAME } from "../fragments/names";

/** `deprecated`, or an extension with a path into it: `(google.api.http).get`. */
const OPTION_NAME = /\([\w.]+\)[\w.]*|[a-z_][\w.]*/i;
const QUALIFIED_TYPE = /[\w.]*\b[A-Z]/;

/** No word is reserved: in `string message = 1`, the `=` makes `message` a field. */
const protobuf: Grammar = {
  name: "protobuf",
  aliases: ["proto", "proto2", "proto3"],
  wordCharacters: /[\w.]/,
  states: {
    root: [
      slashComment,
      blockComment,
      doubleQuoted,
      singleQuoted,
      [/\.\.\./, "punctuation"],
      number,
      [OPTION_NAME, "decorator annotation function", { after: "option", before: /=/ }],
      ["edition syntax", "keyword", { before: /= *["']/ }],
      [NAME, "property", { before: /[:=]/ }],
      [NAME, "property", { after: "oneof" }],
      [NAME, "namespace", { after: "package" }],
      [NAME, "class-name definition", { after: "declaration" }],
      [NAME, "function definition", { after: "function-keyword" }],
      ["enum extend group message service", "keyword storage", { mark: "declaration" }],
      ["rpc", "keyword storage", { mark: "function-keyword" }],
      ["oneof", "keyword storage", { mark: "oneof" }],
      ["package", "keyword module", { mark: "package" }],
      ["import", "keyword module"],
      ["option", "keyword", { mark: "option" }],
      ["export local optional public repeated required weak", "keyword modifier"],
      ["extensions max reserved returns stream to", "keyword"],
      ["bool bytes double fixed32 fixed64 float int32 int64 map sfixed32 sfixed64 sint32 sint64 string uint32 uint64", "builtin"],
      boolean,
      ["inf nan", "number"],
      [NAME, "constant", { after: "operator" }],
      [{ word: QUALIFIED_TYPE }, "class-name"],
      [/[=+-]/, "operator"],
      [/[,[]/, "punctuation", { mark: "option" }],
      [/[():;<>\]{}]/, "punctuation"],
    ],
  },
};

export default protobuf;
