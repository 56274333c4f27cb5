import { createRegistry, type Grammar, type Registry } from "@tintline/core";
import javascript from "./grammars/javascript";
import json from "./grammars/json";
import jsx from "./grammars/jsx";
import tsx from "./grammars/tsx";
import typescript from "./grammars/typescript";

const grammars: Grammar[] = [javascript, json, jsx, tsx, typescript];

/** The languages that the default entry knows by name. What you register here, its components know too. */
export const commonLanguages: Registry = /* @__PURE__ */ createRegistry(grammars);
