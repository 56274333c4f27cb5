// A bundler keeps every export of a module that is imported on demand, and an app imports only what it uses.
export { CodeBlock } from "@tintline/react";
