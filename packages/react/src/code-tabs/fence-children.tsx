import type { Languages } from "@tintline/core";
import { readItems, readTab, warnOnce } from "@tintline/core/internal";
import type { ReactElement, ReactNode } from "react";
import { type Fence, readGroup } from "../pre/read-fence";
import { Tabs, type TabsProps } from "./tabs";
import type { CodeTab } from "./types";

type OwnProps = Omit<TabsProps, "tabs">;

/** Draws fences as tabs with the options of one `Pre`, under the props of `CodeTabs`. */
export type RenderFences = (fences: Fence[], props: OwnProps) => ReactElement;

/**
 * The key under which each `Pre` has its `RenderFences`, so that `CodeTabs` need not bring the reader of a fence's meta
 * to every page. In CommonJS, each entry has its own copy of this module.
 */
export const RENDER_FENCES = /* @__PURE__ */ Symbol.for("tintline.fences");

/** A client component's stand-in on a server throws if an unknown property is read, so this asks first. */
const rendererOf = (type: unknown): RenderFences | undefined =>
  typeof type === "function" && Object.hasOwn(type, RENDER_FENCES) ? Reflect.get(type, RENDER_FENCES) : undefined;

/** Without `Pre`, a fence gives its language, its label and its code. */
function toTab({ info, code }: Fence, languages: Languages | undefined): CodeTab {
  const [language = ""] = /^[^\s{[]*/.exec(info) ?? [];
  const items = readItems(info.slice(language.length));
  const title = items.find(({ key, delimiter }) => /^(?:title|filename)$/.test(key) || (!key && delimiter === "["));
  if (items.some((item) => item !== title && !/^(?:tab|file)$/.test(item.key))) {
    warnOnce('of a fence\'s meta, CodeTabs alone reads only the label. Give MDX `pre: Pre`, from "tintline/pre".');
  }
  const { label } = readTab(info, { title: title?.value, language: language || "text", languages });
  return { title: label, code, language: language || undefined };
}

export function renderFenceChildren(children: ReactNode, props: OwnProps): ReactElement {
  const members = readGroup(children);
  const fences = members.flatMap(({ fence }) => fence ?? []);
  if (fences.length < members.length) {
    throw new TypeError("Tintline: the children of CodeTabs must be fences, with a blank line before and after each.");
  }
  const render = rendererOf(members[0]?.type);
  return render ? (
    render(fences, props)
  ) : (
    <Tabs {...props} tabs={fences.map((fence) => toTab(fence, props.bind(props).languages))} />
  );
}
