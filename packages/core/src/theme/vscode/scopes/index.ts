import type { ScopeFamily } from "../scope-table";
import { cFamily } from "./c-family";
import { config } from "./config";
import { data } from "./data";
import { ecmascript } from "./ecmascript";
import { jvm } from "./jvm";
import { markdown } from "./markdown";
import { markup } from "./markup";
import { python } from "./python";
import { scripting } from "./scripting";
import { shell } from "./shell";
import { stylesheets } from "./stylesheets";
import { systems } from "./systems";

export const families: readonly ScopeFamily[] = [
  ecmascript,
  markup,
  markdown,
  stylesheets,
  shell,
  config,
  data,
  python,
  scripting,
  cFamily,
  jvm,
  systems,
];
