// A visitor's own code and themes, which are put aside whenever something else takes their place.
import { examples } from "./examples";
import type { Settings } from "./settings";

const MOST_DRAFTS = 10;

export interface Draft {
  kind: "Code" | "Theme";
  text: string;
  /** The settings that bring it back. */
  changes: Partial<Settings>;
}

/** What these settings show that is the visitor's own. */
function draftsIn({ code, language, theme, themeJson }: Settings): Draft[] {
  const drafts: Draft[] = [];
  if (code.trim() && !Object.values(examples).includes(code)) {
    drafts.push({ kind: "Code", text: code, changes: { code, language } });
  }
  if (theme === "custom" && themeJson.trim())
    drafts.push({ kind: "Theme", text: themeJson, changes: { theme, themeJson } });
  return drafts;
}

const isAmong = (drafts: Draft[], { kind, text }: Draft): boolean =>
  drafts.some((other) => other.kind === kind && other.text === text);

/** The drafts once `next` has replaced `old`, newest first. */
export function putAside(drafts: Draft[], old: Settings, next: Settings): Draft[] {
  const [shown, displaced] = [draftsIn(next), draftsIn(old)];
  return [...displaced, ...drafts.filter((draft) => !isAmong(displaced, draft))]
    .filter((draft) => !isAmong(shown, draft))
    .slice(0, MOST_DRAFTS);
}

/** A theme's name if it begins with one, and otherwise the first words. */
export function titleOf({ kind, text }: Draft): string {
  const name = kind === "Theme" ? /^[^[]*?"name":\s*"([^"]+)"/.exec(text)?.[1] : undefined;
  return name ?? text.trim().slice(0, 200).replace(/\s+/g, " ");
}
