import type { Grammar } from "@tintline/core";
import { ecmascript, primitiveTypes } from "../fragments/ecmascript";
import { jsxElement, jsxStates } from "../fragments/jsx";

const tsx: Grammar = { name: "tsx", aliases: ["typescriptreact"], ...ecmascript([primitiveTypes, ...jsxElement], jsxStates) };

export default tsx;
