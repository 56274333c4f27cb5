import type { Grammar } from "@tintline/core";
import javascript from "./javascript";

const jsx: Grammar = { ...javascript, name: "jsx", aliases: ["javascriptreact"] };

export default jsx;
