import { useEffect, useState } from "react";
import { type Draft, putAside } from "./drafts";
import { readLink } from "./link";
import { areSettings, type Change, type Settings } from "./settings";

/** Session storage outlasts a reload, and keeps one tab's work from another's. */
const STORAGE_KEY = "tintline-playground";

interface Saved {
  settings: Settings;
  drafts: Draft[];
  /** What the page started with. */
  initial: Settings;
  /** The fragment of the last link that was followed. After a reload it must not undo the edits made since. */
  link: string;
}

export interface Workspace {
  settings: Settings;
  drafts: Draft[];
  /** For an edit, which the editor itself can undo. */
  change: Change;
  /** For anything that takes the place of the code or the theme. The visitor's own become drafts. */
  replace: Change;
  error?: string;
}

function replaced(saved: Saved, changes: Partial<Settings>): Saved {
  const settings = { ...saved.settings, ...changes };
  return { ...saved, settings, drafts: putAside(saved.drafts, saved.settings, settings) };
}

function load(initial: Settings): Saved {
  try {
    const saved = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "") as Saved;
    // Storybook's controls start the page again, with one setting changed.
    const changes = Object.entries(initial).filter(([name, value]) => value !== saved.initial[name as keyof Settings]);
    if (areSettings(saved.settings)) return replaced({ ...saved, initial }, Object.fromEntries(changes));
  } catch {
    // Nothing is saved, or the browser forbids storage.
  }
  return { settings: initial, drafts: [], initial, link: "" };
}

function save(saved: Saved): string | undefined {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(saved));
  } catch {
    return "The browser could not store your work, so a reload would lose it.";
  }
}

/** The settings, from the last visit in this tab or from a link, and the work that they have displaced. */
export function useWorkspace(initial: Settings): Workspace {
  const [saved, setSaved] = useState(() => load(initial));
  const [linkError, setLinkError] = useState<string>();
  const [storageError, setStorageError] = useState<string>();

  useEffect(() => setStorageError(save(saved)), [saved]);

  useEffect(() => {
    function follow(event?: Event): void {
      const link = location.hash;
      readLink(link).then(
        (linked) => {
          setLinkError(undefined);
          setSaved((old) => ({ ...(linked && (event || link !== old.link) ? replaced(old, linked) : old), link }));
        },
        () => setLinkError("This link is damaged. It may have been cut short."),
      );
    }
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  return {
    settings: saved.settings,
    drafts: saved.drafts,
    change: (changes) => setSaved((old) => ({ ...old, settings: { ...old.settings, ...changes } })),
    replace: (changes) => setSaved((old) => replaced(old, changes)),
    error: linkError ?? storageError,
  };
}
