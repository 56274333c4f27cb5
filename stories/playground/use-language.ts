import type { Language } from "@tintline/core";
import { plainText } from "@tintline/core/internal";
import { allLanguages } from "@tintline/languages/all";
import { useEffect, useState } from "react";

/** The language of this name, which is plain text until it has loaded, and what to say if it cannot be. */
export function useLanguage(name: string | undefined): { language: Language; error?: string } {
  const [settled, setSettled] = useState<{ name: string; error?: string }>();
  useEffect(() => {
    if (!name) return;
    allLanguages.load(name).then(
      () => setSettled({ name }),
      () => setSettled({ name, error: `Could not load ${name}. Check your connection, and reload the page.` }),
    );
  }, [name]);
  return {
    language: (name && allLanguages.get(name)) || plainText,
    error: settled?.name === name ? settled?.error : undefined,
  };
}
