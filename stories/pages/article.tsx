import { createPre, type PreComponent, type PreOptions } from "@tintline/react/pre";
import { themes } from "@tintline/themes";
import type { ReactElement } from "react";

const theme = { light: themes.tintlineLight, dark: themes.tintlineDark };

/** A `Pre` that follows the page's `color-scheme`. */
export const createPagePre = (options?: PreOptions): PreComponent => createPre({ theme, ...options });

/** A fence, closed or still open, or else a paragraph. */
const BLOCK = /^```(\S*)(?: (.*))?(?:\n|$)([^]*?)(?:^`{1,3}$|(?![^]))|^.+(?:\n.+)*/gm;

interface Props {
  markdown: string;
  Pre: PreComponent;
}

/** Just enough Markdown for the stories. It hands code to `Pre` as MDX does. */
export function Article({ markdown, Pre }: Props): ReactElement {
  const blocks = Array.from(markdown.matchAll(BLOCK), ([text, language, metastring, code], key) => {
    if (language !== undefined) {
      return (
        <Pre key={key}>
          <code className={`language-${language}`} {...{ metastring }}>
            {code}
          </code>
        </Pre>
      );
    }
    if (text.startsWith("## ")) return <h2 key={key}>{text.slice(3)}</h2>;
    const parts = text.split("`").map((part, at) => (at % 2 === 1 ? <Pre.Code key={at}>{part}</Pre.Code> : part));
    return <p key={key}>{parts}</p>;
  });
  return <>{blocks}</>;
}
