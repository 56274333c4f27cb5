/// <reference types="node" />
import defer * as heavy from "./heavy";
import source engine from "./engine.wasm";
import source from "./data.json" with { type: "json" };

await using db = open();
const letters = /(?i:a)[\p{L}--\q{x}]/v;
function first<const T>(items: NoInfer<T>[]) {}
