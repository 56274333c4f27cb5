import type { Language, Registry } from "@tintline/core";
import { isObject, plainText } from "@tintline/core/internal";
import type { ReactElement } from "react";
import { useLines } from "../../highlight/use-lines";
import { useCodeElement } from "./server-markup";
import type { Naming } from "./token-classes";
import type { Stylesheet, SyntaxHighlighterProps } from "./types";
import { useContent } from "./use-content";

/** The language of one block. */
export interface Choice {
  /** A name that `languages` has, or the language itself. Without one, the code is plain. */
  language: string | Language | undefined;
  /** Whether a browser has to fetch what a server has at once: the language, or the means to detect it. */
  isFetched?: boolean;
  /** Whether that is still to come. By default, it is while the code is plain. */
  isLoading?: boolean;
  /** What the class of `CodeTag` names in place of the `language` prop. */
  label?: string;
}

/** All that differs between `Prism`, `Light` and the others. */
export interface Build {
  naming: Naming;
  languages: Registry;
  /** It may be a hook. */
  choose(name: string, code: string): Choice;
  defaultStyle?: Stylesheet;
}

const NO_STYLE: Stylesheet = {};

function textOf(children: unknown): string {
  if (Array.isArray(children)) return children.map((child) => (isElement(child) ? "" : textOf(child))).join("");
  if (isElement(children)) throw new TypeError("Tintline: a highlighter's children must be the code, as a string.");
  return typeof children === "string" || typeof children === "number" ? String(children) : "";
}

const isElement = (child: unknown): boolean => typeof child === "object" && child !== null && !Array.isArray(child);

/** Leaves out the props that are the highlighter's own. */
function passedProps(props: SyntaxHighlighterProps): { className?: string } {
  // prettier-ignore
  const {
    children, code, language, astGenerator, renderer, style, customStyle, useInlineStyles, PreTag, CodeTag, codeTagProps,
    showLineNumbers, showInlineLineNumbers, startingLineNumber, lineNumberContainerStyle, lineNumberStyle,
    wrapLines, wrapLongLines, lineProps, ...passed
  } = props;
  return passed;
}

function prePropsOf(props: SyntaxHighlighterProps, stylesheet: Stylesheet | undefined, blockClass: string): object {
  const passed = passedProps(props);
  if (!stylesheet) {
    const className = passed.className ? `${blockClass} ${passed.className}` : blockClass;
    return { ...passed, className, style: { ...props.customStyle } };
  }
  const block = stylesheet.hljs ?? stylesheet['pre[class*="language-"]'] ?? { backgroundColor: "#fff" };
  return { ...passed, style: { ...block, ...props.customStyle } };
}

const defaultCodeProps = (
  stylesheet: Stylesheet,
  label: string,
): NonNullable<SyntaxHighlighterProps["codeTagProps"]> => ({
  className: label ? `language-${label}` : undefined,
  style: { ...stylesheet['code[class*="language-"]'], ...stylesheet[`code[class*="language-${label}"]`] },
});

export function createHighlighter(build: Build): (props: SyntaxHighlighterProps) => ReactElement {
  const { naming, languages, defaultStyle = NO_STYLE } = build;

  return function SyntaxHighlighter(props) {
    const { PreTag = "pre", CodeTag = "code", useInlineStyles = true } = props;
    const given = props.style ?? defaultStyle;
    const stylesheet = isObject(given) ? given : NO_STYLE;
    const code = textOf(props.code ?? props.children);
    const name = String(props.language || "");
    const { language: chosen, isFetched = false, isLoading, label = name } = build.choose(name, code);
    const { lines, language } = useLines({ code, language: chosen ?? plainText, languages });
    const codeProps = props.codeTagProps ?? defaultCodeProps(stylesheet, label);
    const content = useContent(props, {
      // The original's tokenizers give no line for no code.
      lines: code || language === plainText ? lines : [],
      classesOf: naming.classesIn(language.name),
      stylesheet,
      useInlineStyles,
      codeStyle: codeProps.style,
    });
    const codeElement = useCodeElement({
      tag: CodeTag,
      props: { ...codeProps, style: { whiteSpace: props.wrapLongLines ? "pre-wrap" : "pre", ...codeProps.style } },
      content,
      code,
      isFetched,
      isLoading: isLoading ?? (isFetched && language === plainText),
    });
    const preProps = prePropsOf(props, useInlineStyles ? stylesheet : undefined, naming.blockClass);
    return <PreTag {...preProps}>{codeElement}</PreTag>;
  };
}
