import javascript from "@tintline/languages/javascript";
import { createPipeline } from "../src/pipeline/create-pipeline";

export const run = (code, plugins, language = javascript) => createPipeline()(code, language, undefined, plugins);

export const textOf = (lines) =>
  lines.map((line) => line.map((token) => (token.empty ? "" : token.content)).join("")).join("\n");

export const lineTypes = (lines) => lines.map((line) => line.types?.join(" ") ?? "");

/** The tokens that have a type, each as its text and all its types. */
export const typed = (lines, type) =>
  lines.flat().flatMap((token) => (token.types.includes(type) ? [[token.content, token.types.join(" ")]] : []));

/** The text, and then the marks of each line. */
export const marksOf = (lines) => [textOf(lines), ...lineTypes(lines).map((types) => types.replaceAll("line-", ""))];
