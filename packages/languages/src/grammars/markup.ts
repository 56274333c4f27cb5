import type { Grammar } from "@tintline/core";
import { htmlTag, scriptAndStyle } from "../fragments/html";
import { declarations, openTag, rawElement } from "../fragments/tags";

/** Any tag but those of the raw elements. It comes first, so that most tags cost one expression. */
const ORDINARY_TAG = /<(?!(?:script|style|textarea)(?![^\s/>]))\/?(?=[^\s!-@[-^`{-~])/i;

/** HTML, with its scripts and styles. */
const markup: Grammar = {
  name: "markup",
  aliases: ["html", "htm", "xhtml"],
  states: { root: [openTag(htmlTag, ORDINARY_TAG), ...scriptAndStyle, rawElement(/textarea/i, htmlTag), ...declarations, [/[^&<]+/]] },
};

export default markup;
