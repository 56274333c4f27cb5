import actionscript from "refractor/actionscript";
import c from "refractor/c";
import clike from "refractor/clike";
import coffeescript from "refractor/coffeescript";
import { refractor } from "refractor/core";
import cpp from "refractor/cpp";
import css from "refractor/css";
import cssExtras from "refractor/css-extras";
import flow from "refractor/flow";
import go from "refractor/go";
import graphql from "refractor/graphql";
import javadoclike from "refractor/javadoclike";
import javascript from "refractor/javascript";
import jsExtras from "refractor/js-extras";
import jsTemplates from "refractor/js-templates";
import jsdoc from "refractor/jsdoc";
import json from "refractor/json";
import jsx from "refractor/jsx";
import kotlin from "refractor/kotlin";
import markdown from "refractor/markdown";
import markup from "refractor/markup";
import n4js from "refractor/n4js";
import objectivec from "refractor/objectivec";
import python from "refractor/python";
import reason from "refractor/reason";
import regex from "refractor/regex";
import rust from "refractor/rust";
import sql from "refractor/sql";
import swift from "refractor/swift";
import tsx from "refractor/tsx";
import typescript from "refractor/typescript";
import yaml from "refractor/yaml";
import { createPrism, type PrismInstance } from "../prism/create-prism";
import { addHtmlOutput } from "./html";

/** A Prism like the one in prism-react-renderer 2.4. */
export function createBundledPrism(): PrismInstance {
  const prism = createPrism(refractor);
  // The order is the original's. It matters, because later languages copy and change earlier ones.
  // prettier-ignore
  const syntaxes = [
    markup, regex, clike, javascript, actionscript, coffeescript, javadoclike, css, cssExtras, yaml, markdown,
    graphql, sql, jsTemplates, typescript, jsdoc, flow, n4js, jsExtras, jsx, tsx, swift, kotlin, c, objectivec,
    reason, rust, go, cpp, python, json,
  ];
  for (const syntax of syntaxes) prism.register(syntax);
  addHtmlOutput(prism);
  return prism;
}
