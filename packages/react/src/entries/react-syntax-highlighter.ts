export { SyntaxHighlighter as default } from "../compat/syntax-highlighter/builds/default-highlight";
export { Light } from "../compat/syntax-highlighter/builds/light";
export { LightAsync } from "../compat/syntax-highlighter/builds/light-async";
export { Prism } from "../compat/syntax-highlighter/builds/prism";
export { PrismAsync } from "../compat/syntax-highlighter/builds/prism-async";
export { PrismAsyncLight } from "../compat/syntax-highlighter/builds/prism-async-light";
export { PrismLight } from "../compat/syntax-highlighter/builds/prism-light";
export { createElement } from "../compat/syntax-highlighter/create-element";
export type { createElementProps, SyntaxHighlighterProps } from "../compat/syntax-highlighter/types";
