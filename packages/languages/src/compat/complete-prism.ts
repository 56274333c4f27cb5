import c from "refractor/c";
import cpp from "refractor/cpp";
import go from "refractor/go";
import json from "refractor/json";
import jsx from "refractor/jsx";
import kotlin from "refractor/kotlin";
import objectivec from "refractor/objectivec";
import python from "refractor/python";
import rust from "refractor/rust";
import swift from "refractor/swift";
import tsx from "refractor/tsx";
import type { PrismInstance } from "../prism/create-prism";
import { addHtmlOutput } from "./html";

/** Adds to the bundled Prism what `Highlight` never uses, so that it is like the one in prism-react-renderer 2.4. */
export function completePrism(prism: PrismInstance): PrismInstance {
  for (const syntax of [jsx, tsx, swift, kotlin, c, objectivec, rust, go, cpp, python, json]) prism.register(syntax);
  addHtmlOutput(prism);
  return prism;
}
