import type { Grammar, Rule } from "@tintline/core";
import { TEMPLATE_TAG } from "../fragments/placeholders";
import bash from "./bash";
import json from "./json";
import xml from "./xml";

const METHOD = /(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE|QUERY|PROPFIND|PROPPATCH|MKCOL|COPY|MOVE|LOCK|UNLOCK)(?= |$)/;
const VERSION = /(HTTP)(\/)(\d(?:\.\d)?)/;
/** HTTP/2 begins some names with a colon. */
const HEADER = /^(\s*)(:?[a-z][\w.-]*)(\s*:)(?!\/\/)/i;
/** A variable of the `.http` files that editors run. */
const DEFINITION = /^(\s*)(@[\w.-]+)(\s*)(=)/;
/** A line of a query or a form. */
const PARAMETER = /^(\s*)([&?])([^\s&=]+)(=?)/;

const lineEnd: Rule = [/$/, "", { pop: true }];
const comment: Rule = [/^\s*(?:#|\/\/).*/, "comment"];
const variable: Rule = [TEMPLATE_TAG, "variable"];

/** Requests and responses, whole or in part. Docs often leave out `Content-Type`, so a body's first character decides. */
function createHttp(): Grammar {
  const nextMessage = RegExp(`^(?=###|--\\S|HTTP/\\d|\\s*${METHOD.source}|@\\w)`);
  const body = (start: RegExp, embed: Grammar): Rule => [
    start,
    "",
    { until: nextMessage, embed, namesEmbed: true, push: [[/^#.*/, "comment"]] },
  ];

  return {
    name: "http",
    aliases: ["https", "restclient"],
    states: {
      root: [
        comment,
        [RegExp(`^(\\s*)(${METHOD.source})`), ["", "keyword"], { push: "target" }],
        [/^(?=\s*(?:https?:\/\/|\/\w|\{\{[^{}]*\}\}\/))/, "", { push: "target" }],
        [VERSION, ["keyword", "punctuation", "number"], { push: [[/(?<=\d )\d{3}\b/, "number"], "value"] }],
        [DEFINITION, ["", "variable definition", "", "operator"], { push: "value" }],
        [PARAMETER, ["", "operator", "parameter", "operator"], { push: "value" }],
        [HEADER, ["", "key property", "punctuation"], { push: "value" }],
        [/^(?=curl )/, "", { until: /(?<!\\)$/, embed: bash, namesEmbed: true }],
        body(/^(?=\s*(?:\[|\{(?!\{)))/, json),
        body(/^(?=\s*<[!?a-z])/i, xml),
        variable,
        [/\S[^{]*/],
      ],
      target: [
        lineEnd,
        [VERSION, ["keyword", "punctuation", "number"]],
        [/(?=\S)/, "", { until: /(?!\S)/, scope: "url unquoted", push: [variable] }],
      ],
      value: [lineEnd, variable, [/\S[^{]*/, "unquoted"]],
    },
  };
}

export default /* @__PURE__ */ createHttp();
