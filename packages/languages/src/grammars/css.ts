import type { Grammar } from "@tintline/core";
import { stylesheet } from "../fragments/stylesheet";

const css: Grammar = { name: "css", aliases: ["pcss", "postcss"], ...stylesheet({}) };

export default css;
