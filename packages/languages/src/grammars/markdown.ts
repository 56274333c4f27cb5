import type { Grammar } from "@tintline/core";
import { scriptAndStyle } from "../fragments/html";
import { frontMatter, markdownStates } from "../fragments/markdown";
import { openTag, tag } from "../fragments/tags";
import bash from "./bash";
import css from "./css";
import javascript from "./javascript";
import json from "./json";
import jsx from "./jsx";
import markup from "./markup";
import python from "./python";
import tsx from "./tsx";
import typescript from "./typescript";
import yaml from "./yaml";

/** A fence with a language is no indented code: docs tools indent those in tabs and notes. */
const INDENTED_CODE = /^(?: {4}|\t)(?!\s*(?:`{3,}|~{3,}) ?\w).*/;
const TAG_START = /<\/?(?=[a-z][\w.-]*(?:\/?>|\s[^<>]*[="'>]|$))/i;

const markdown: Grammar = {
  name: "markdown",
  aliases: ["md", "mdx", "gfm"],
  embeds: [javascript, jsx, typescript, tsx, css, markup, json, yaml, python, bash],
  states: {
    root: [...frontMatter, [INDENTED_CODE, "code-block raw"], "block"],
    ...markdownStates(scriptAndStyle, [openTag([[/^$/, "", { pop: true }], ...tag], TAG_START)]),
  },
};

export default markdown;
