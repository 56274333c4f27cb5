import { createRegistry, type Grammar, type Registry } from "@tintline/core";
import bash from "./grammars/bash";
import c from "./grammars/c";
import cpp from "./grammars/cpp";
import css from "./grammars/css";
import diff from "./grammars/diff";
import go from "./grammars/go";
import graphql from "./grammars/graphql";
import java from "./grammars/java";
import javascript from "./grammars/javascript";
import json from "./grammars/json";
import jsx from "./grammars/jsx";
import kotlin from "./grammars/kotlin";
import markdown from "./grammars/markdown";
import markup from "./grammars/markup";
import objectivec from "./grammars/objectivec";
import python from "./grammars/python";
import rust from "./grammars/rust";
import sql from "./grammars/sql";
import swift from "./grammars/swift";
import tsx from "./grammars/tsx";
import typescript from "./grammars/typescript";
import xml from "./grammars/xml";
import yaml from "./grammars/yaml";

function createCommonLanguages(): Registry {
  const web = [css, graphql, javascript, json, jsx, markup, tsx, typescript, xml];
  const embeds: Grammar[] = [...web, bash, c, cpp, diff, go, java, kotlin, objectivec, python, rust, sql, swift, yaml];
  // Alone, Markdown brings only a few languages for its fences. Here it knows them all.
  return createRegistry([...embeds, { ...markdown, embeds }]);
}

/** The languages that the default entry knows by name. What you register here, its components know too. */
export const commonLanguages: Registry = /* @__PURE__ */ createCommonLanguages();
