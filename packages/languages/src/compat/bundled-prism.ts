import actionscript from "refractor/actionscript";
import clike from "refractor/clike";
import coffeescript from "refractor/coffeescript";
import { refractor } from "refractor/core";
import css from "refractor/css";
import cssExtras from "refractor/css-extras";
import flow from "refractor/flow";
import graphql from "refractor/graphql";
import javadoclike from "refractor/javadoclike";
import javascript from "refractor/javascript";
import jsExtras from "refractor/js-extras";
import jsTemplates from "refractor/js-templates";
import jsdoc from "refractor/jsdoc";
import markdown from "refractor/markdown";
import markup from "refractor/markup";
import n4js from "refractor/n4js";
import reason from "refractor/reason";
import regex from "refractor/regex";
import sql from "refractor/sql";
import typescript from "refractor/typescript";
import yaml from "refractor/yaml";
import { createPrism, type PrismInstance } from "../prism/create-prism";

/** A Prism with those of prism-react-renderer's languages that have no grammar of ours, and all that these embed. */
export function createBundledPrism(): PrismInstance {
  const prism = createPrism(refractor);
  // The order is the original's. It matters, because later languages copy and change earlier ones.
  // prettier-ignore
  const syntaxes = [
    markup, regex, clike, javascript, actionscript, coffeescript, javadoclike, css, cssExtras, yaml, markdown,
    graphql, sql, jsTemplates, typescript, jsdoc, flow, n4js, jsExtras, reason,
  ];
  for (const syntax of syntaxes) prism.register(syntax);
  return prism;
}
