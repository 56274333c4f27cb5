import type { Grammar } from "@tintline/core";
import { htmlTag, scriptAndStyle } from "../fragments/html";
import { declarations, openTag, rawElement } from "../fragments/tags";

/** HTML, with its scripts and styles. */
const markup: Grammar = {
  name: "markup",
  aliases: ["html", "htm", "xhtml"],
  states: { root: [...scriptAndStyle, rawElement(/textarea/i, htmlTag), openTag(htmlTag), ...declarations, [/[^&<]+/]] },
};

export default markup;
