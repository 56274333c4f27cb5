// A server has every language at once, and a browser fetches Prism's on demand. So that hydration finds no difference,
// the browser leaves the server's markup alone until it has the language.
import * as React from "react";
import { isServerComponent } from "../../highlight/server-component";

const subscribeToNothing = () => (): void => {};
const escapeText = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Whether this render is on a server or hydrates one's markup, and the code that the first such render had. */
function useFromServer(code: string): [isFromServer: boolean, serverCode: string | undefined] {
  const isFromServer = React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  return [isFromServer, React.useState(isFromServer ? code : undefined)[0]];
}

interface CodeElement {
  tag: React.ElementType;
  props: object;
  content: React.ReactNode[];
  code: string;
  /** Whether a browser has to fetch something that a server has at once, and whether that is still to come. */
  isFetched: boolean;
  isLoading: boolean;
}

export function useCodeElement({ tag, props, content, code, isFetched, isLoading }: CodeElement): React.ReactElement {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The condition is the same for every render.
  const [isFromServer, serverCode] = isServerComponent() ? [] : useFromServer(code);
  // React writes this only where there was no markup to hydrate. A new object would make it write again.
  const plainHtml = React.useMemo(() => ({ __html: isLoading ? escapeText(code) : "" }), [isLoading, code]);
  const kept = isLoading &&
    code === serverCode && { dangerouslySetInnerHTML: plainHtml, suppressHydrationWarning: true };
  if (typeof tag === "string" && kept) return React.createElement(tag, { ...props, ...kept });
  if (typeof tag === "string" || !(kept || (isFromServer && isFetched)))
    return React.createElement(tag, props, ...content);
  // The app's component may not pass those props on, so the markup gets an element of ours.
  return React.createElement(tag, props, React.createElement("span", kept || null, ...(kept ? [] : content)));
}
