import { detectLanguage as onServer } from "#server-detection";
import * as React from "react";
import { useSeen } from "../../highlight/fetched-languages";

export type Detect = (code: string) => string | undefined;

let fetched: Detect | undefined;

async function fetchDetection(): Promise<void> {
  try {
    fetched = (await import("./detection")).detectByText;
  } catch (error) {
    console.error("Tintline: could not load the detection of languages.", error);
  }
}

/** Detection weighs as much as the rest of a light build, and most blocks name their language, so a browser fetches it. */
export function useDetection(isNeeded: boolean): Detect | undefined {
  const subscribe = React.useCallback(
    (notify: () => void) => {
      if (isNeeded && !onServer) void fetchDetection().then(notify);
      return () => {};
    },
    [isNeeded],
  );
  return useSeen(() => onServer ?? fetched, subscribe);
}
