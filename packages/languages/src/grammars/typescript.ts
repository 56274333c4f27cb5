import type { Grammar } from "@tintline/core";
import { ecmascript, primitiveTypes } from "../fragments/ecmascript";

const typescript: Grammar = { name: "typescript", aliases: ["ts", "mts", "cts"], ...ecmascript([primitiveTypes]) };

export default typescript;
