import * as React from "react";

/** React leaves the stateful hooks out of its build for server components. */
export const isServerComponent = (): boolean => !(React as Partial<typeof React>).useSyncExternalStore;

/** `use` returns at once from a thenable that says it is fulfilled. */
const NOTHING_PENDING = { status: "fulfilled", value: undefined, then() {} };

/**
 * Makes a server component wait, since it never renders again. Call it on every render: React replays the component
 * and pairs its calls of `use` by position, so one that was skipped would hand its result to the next.
 */
export function useWaitFor(pending: Promise<unknown> | undefined): void {
  // preact/compat has no `use`, and webpack fails a build that names it.
  const use = Reflect.get(React, "use") as (thenable: object) => unknown;
  use(pending ?? NOTHING_PENDING);
}
