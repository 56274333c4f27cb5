import { withOwnLanguages } from "@tintline/languages/fences";
import { bindPre, type PreComponent, type PreOptions } from "../pre/create-pre";

export type { PreComponent, PreOptions };

/** Makes a `Pre` with a theme, more languages or other options. Call it outside your components. */
export const createPre = (options?: PreOptions): PreComponent => bindPre(withOwnLanguages, options);

/**
 * For `components={{ pre: Pre }}` in react-markdown, MDX, Streamdown and assistant-ui. It knows all of Tintline's own
 * languages, reads the fence's meta and comment notation, and has a copy button. It works in a server component.
 */
export const Pre: PreComponent = /* @__PURE__ */ createPre();
