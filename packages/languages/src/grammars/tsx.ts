import type { Grammar } from "@tintline/core";
import { ecmascript } from "../fragments/ecmascript";
import { primitiveTypes } from "../fragments/ecmascript/types";
import { jsxElement, jsxStates } from "../fragments/ecmascript/jsx";

const tsx: Grammar = { name: "tsx", aliases: ["typescriptreact"], ...ecmascript([primitiveTypes, ...jsxElement], jsxStates) };

export default tsx;
