import { createRegistry, type Grammar, type Registry } from "@tintline/core";
// By family: grammars that are alike compress better side by side.
import yaml from "./grammars/yaml";
import bash from "./grammars/bash";
import diff from "./grammars/diff";
import javascript from "./grammars/javascript";
import jsx from "./grammars/jsx";
import typescript from "./grammars/typescript";
import tsx from "./grammars/tsx";
import json from "./grammars/json";
import markup from "./grammars/markup";
import xml from "./grammars/xml";
import markdown from "./grammars/markdown";
import css from "./grammars/css";
import graphql from "./grammars/graphql";
import sql from "./grammars/sql";
import python from "./grammars/python";
import c from "./grammars/c";
import cpp from "./grammars/cpp";
import objectivec from "./grammars/objectivec";
import java from "./grammars/java";
import kotlin from "./grammars/kotlin";
import swift from "./grammars/swift";
import rust from "./grammars/rust";
import go from "./grammars/go";

function createCommonLanguages(): Registry {
  const web = [css, graphql, javascript, json, jsx, markup, tsx, typescript, xml];
  const embeds: Grammar[] = [...web, bash, c, cpp, diff, go, java, kotlin, objectivec, python, rust, sql, swift, yaml];
  // Alone, Markdown brings only a few languages for its fences. Here it knows them all.
  return createRegistry([...embeds, { ...markdown, embeds }]);
}

/** The languages that the default entry knows by name. What you register here, its components know too. */
export const commonLanguages: Registry = /* @__PURE__ */ createCommonLanguages();
