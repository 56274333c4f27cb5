import type { Properties } from "../token";
import { warnOnce } from "../warn";

const ATTRIBUTE_NAME = /^[a-z][\w:.-]*$/i;
const RESERVED = /^(?:children|dangerouslySetInnerHTML|key|is|srcdoc)$/i;
const TAKES_URL = /(?:href|src|action)$/i;
const RUNS_CODE = /^(?:javascript|vbscript|data):/i;

function isSafe(name: string, value: unknown): boolean {
  if (!ATTRIBUTE_NAME.test(name) || RESERVED.test(name)) return false;
  if (/^on/i.test(name)) return typeof value === "function";
  if (/^style$/i.test(name)) return name === "style" && typeof value === "object";
  // Browsers skip blanks and control characters when they look for the scheme.
  return !TAKES_URL.test(name) || !RUNS_CODE.test(String(value).replace(/[^!-\uFFFF]/g, ""));
}

/** Users' properties without those that could become markup or script. Functions stay, for React. */
export function safeProperties(properties: Properties): Properties {
  const safe: Properties = {};
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue;
    if (isSafe(name, value)) safe[name] = value;
    else warnOnce(`the property ${JSON.stringify(name.slice(0, 50))} was left out: its name or value is not safe.`);
  }
  return safe;
}
