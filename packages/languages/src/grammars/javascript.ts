import type { Grammar } from "@tintline/core";
import { ecmascript } from "../fragments/ecmascript";
import { jsxElement, jsxStates } from "../fragments/ecmascript/jsx";

/** Includes JSX, as editors do, since it is common in `.js` files and `js` fences. */
const javascript: Grammar = { name: "javascript", aliases: ["js", "mjs", "cjs", "node"], ...ecmascript(jsxElement, jsxStates) };

export default javascript;
