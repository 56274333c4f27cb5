import { commentNotation, type Language, type Languages, type Registry } from "@tintline/core";
import {
  checkPlugins,
  type FenceOptions,
  fenceOptions,
  headOf,
  isKnown,
  labelOf,
  type PerBlock,
  plainText,
  readInlineCode,
  warnIfColoured,
  withoutUndefined,
} from "@tintline/core/internal";
import { cloneElement, type ComponentPropsWithoutRef, type ReactElement, useMemo } from "react";
import { createCodeBlock } from "../code-block/code-block";
import type { BlockProps } from "../code-block/types";
import { RENDER_FENCES } from "../code-tabs/fence-children";
import type { Bind } from "../highlight/types";
import { attributesOf, joinClasses } from "./attributes";
import { bindGroups } from "./groups";
import { useWithoutHalfCloser } from "./half-closer";
import { useIsOpening } from "./half-opener";
import { type Fence, type HostProps, plainTextOf, readFence } from "./read-fence";

/** The props of `CodeBlock` for every block. A fence's meta overrides them. */
export interface PreOptions extends Omit<BlockProps, PerBlock | "code" | "marks" | "prism">, FenceOptions {
  /** On by default. It runs before `plugins`. */
  commentNotation?: boolean;
}

type ElementProps<Tag extends "pre" | "code"> = ComponentPropsWithoutRef<Tag> & { node?: unknown };

/** A component for the `pre` elements of a Markdown renderer. */
export interface PreComponent {
  (props: ElementProps<"pre">): ReactElement;
  /** The same for its `code` elements: it highlights inline code that names its language, as in `x{:js}`. */
  Code(props: ElementProps<"code">): ReactElement;
}

/**
 * Streamdown draws diagrams in its `code` component, once its `pre` has told that it is a block. With `inlineCode` it
 * puts a nameless function in that component's place, which only its test for the attribute gives away.
 */
function readsBlockAttribute(type: ReactElement["type"]): boolean {
  if (typeof type === "function") return String(type).includes("data-block");
  return (type as { displayName?: string }).displayName === "MarkdownCode";
}

function leaveAlone({ node, ...props }: HostProps, fence: Fence | undefined): ReactElement {
  if (!fence || !readsBlockAttribute(fence.element.type)) return <pre {...props} />;
  return <div {...props}>{cloneElement(fence.element, { "data-block": "true" } as HostProps)}</div>;
}

/** @param withBuiltIns Puts the entry's languages behind the caller's. */
export function bindPre(withBuiltIns: (given?: Languages) => Registry, given?: PreOptions | null): PreComponent {
  const { commentNotation: readsComments = true, plugins = [], className, style, ...rest } = given ?? {};
  checkPlugins(plugins);
  if (typeof (rest.theme as unknown) === "string") {
    throw new TypeError(
      `Tintline: createPre takes a theme, not its name. Import it from "tintline/themes/${rest.theme}".`,
    );
  }
  const builtInLanguages = withBuiltIns();
  const known = withBuiltIns(rest.languages);
  const bind = ((props: object) => ({
    ...props,
    languages: rest.languages ?? builtInLanguages,
    builtInLanguages,
  })) as Bind;
  const CodeBlock = createCodeBlock(bind);
  const options = {
    copyButton: true,
    ...withoutUndefined(rest),
    languages: known,
    plugins: readsComments ? [commentNotation(), ...plugins] : plugins,
  };

  /** A name may be anything that a model writes, or half of it, so an unknown one is no cause for a warning. */
  const languageNamed = (name: string): string | Language =>
    isKnown(name, known) ? name : { ...plainText, name: labelOf(name) };

  const groups = bindGroups({ ...options, className, style }, bind, languageNamed);

  function Pre(hostProps: ElementProps<"pre">): ReactElement {
    const props = hostProps as HostProps;
    const fence = readFence(props);
    const isOpening = useIsOpening(fence);
    const info = isOpening ? "" : fence?.info;
    const code = useWithoutHalfCloser(fence);
    const head = options.titleFromComment ? headOf(code) : "";
    // Plugins and languages that keep their identity let finished lines stay as they are.
    const settings = useMemo(() => {
      const read = info === undefined ? undefined : fenceOptions(info, options, head);
      return read && { ...read, language: languageNamed(read.language) };
    }, [info, head]);
    if (!fence) warnIfColoured(props.className);
    if (!fence || !settings) return (!fence && groups.renderGroup(hostProps)) || leaveAlone(props, fence);
    const attributes = { ...attributesOf(fence.element.props), ...attributesOf(props) };
    return (
      <CodeBlock
        {...attributes}
        {...settings}
        {...(isOpening && { languageLabel: false })}
        className={joinClasses(className, props.className, fence.element.props.className)}
        style={{ ...style, ...hostProps.style }}
        code={code}
      />
    );
  }

  function Code({ node, ...props }: ElementProps<"code">): ReactElement {
    const inline = readInlineCode(plainTextOf(props.children) ?? "", options);
    if (!inline) return <code {...props} />;
    const { theme, unstyled, classNames, classPrefix } = rest;
    const shared = { theme, unstyled, classNames, classPrefix };
    return <CodeBlock {...attributesOf(props)} {...inline} {...shared} className={props.className} inline />;
  }

  return Object.assign(Pre, { Code, [RENDER_FENCES]: groups.renderFences });
}
