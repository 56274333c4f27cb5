import * as React from "react";
import { isServerComponent } from "../highlight/server-component";

const subscribe = () => (): void => {};

function useInClientComponent(content: object): boolean {
  const isMounting = React.useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  const [first, setFirst] = React.useState(isMounting ? content : undefined);
  // A transition lets the browser paint while it renders. New content would hold it up, and so ends the wait by itself.
  React.useEffect(() => React.startTransition(() => setFirst(undefined)), []);
  return first === content;
}

/** Whether this is the first render in a browser, with no markup from a server to match. Another follows at once. */
export function useFirstFrame(content: object): boolean {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  return !isServerComponent() && useInClientComponent(content);
}
