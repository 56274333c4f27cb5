import type { Grammar } from "@tintline/core";
import { cKeywords, cStates, typeBeforeName } from "../fragments/c";

const c: Grammar = { name: "c", aliases: ["h"], states: cStates([cKeywords], [typeBeforeName]) };

export default c;
