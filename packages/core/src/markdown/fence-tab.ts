import { languageNameOf } from "../block/language-name";
import { findLanguage } from "../language/find-language";
import type { Languages } from "../language/language";
import { readItems } from "./meta-items";

/** What a fence says of its place in a group. */
export interface FenceTab {
  label: string;
  /** The fence's title, unless that is the label. */
  heading?: string;
  syncKey?: string;
}

/** @param block The options that `fenceOptions` gave for this info string. */
export function readTab(info: string, block: { title?: string; language: string; languages?: Languages }): FenceTab {
  const { title, language, languages } = block;
  const items = readItems(info.replaceAll("\\ ", "\0"));
  const valueOf = (name: string): string | undefined =>
    items.find(({ key }) => key === name)?.value.replaceAll("\0", " ");
  const fileName = valueOf("file")?.split("/").at(-1)?.split("#")[0];
  const label = valueOf("tab") || title || fileName || languageNameOf(language, findLanguage(language, languages));
  return { label, heading: title === label ? undefined : title, syncKey: valueOf("tabgroup") };
}
