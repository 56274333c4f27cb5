import type { Rule, State } from "@tintline/core";
import css from "../grammars/css";
import javascript from "../grammars/javascript";
import scss from "../grammars/scss";
import tsx from "../grammars/tsx";
import typescript from "../grammars/typescript";
import { codeAttribute, codeValue, scriptTypes } from "./html";
import { rawElement, tag } from "./tags";

/** Looks ahead for a `lang` attribute with one of these values. */
export const lang = (names: string): RegExp => RegExp(`(?=lang=["']?(?:${names})\\b)`);

/** Less and Stylus are near enough to SCSS. */
export const styleBlock = (attributes: State): Rule => rawElement(/style/, attributes, css, [lang("scss|sass|less|stylus"), scss]);

/** Vue and Svelte declare a component's type parameters in an attribute. */
const scriptTag: State = [codeAttribute(/(generics?)(=)(?=["'])/, "generic"), codeValue("generic", typescript, "script"), ...tag];

/** The script and the style of a single-file component. Letter case counts, since `<Script>` is a component. */
export const componentBlocks: State = [
  rawElement(/script/, scriptTag, javascript, [lang("ts|typescript"), typescript], [lang("tsx"), tsx], ...scriptTypes),
  styleBlock(tag),
];
