import type { Grammar } from "@tintline/core";
import { ecmascript } from "../fragments/ecmascript";
import { primitiveTypes } from "../fragments/ecmascript/types";

const typescript: Grammar = { name: "typescript", aliases: ["ts", "mts", "cts"], ...ecmascript([primitiveTypes]) };

export default typescript;
