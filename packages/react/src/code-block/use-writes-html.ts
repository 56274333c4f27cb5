import * as React from "react";

const subscribe = (): (() => void) => () => {};
const never = (): boolean => false;
const hasNoDocument = (): boolean => typeof document === "undefined";

const useInRenderer = (): boolean => React.useSyncExternalStore(subscribe, never, hasNoDocument);

/**
 * Whether this render is on a server and can only end as HTML. Not so in a server component, which lacks the hook:
 * its output may be built by a browser, where Trusted Types would refuse HTML.
 */
export const useWritesHtml = /* @__PURE__ */ (() =>
  (React as Partial<typeof React>).useSyncExternalStore ? useInRenderer : never)();
