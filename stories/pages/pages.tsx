import { type ReactElement, useEffect, useState } from "react";
import { Article, createPagePre } from "./article";
import { type BuiltPage, Reference } from "./reference";
import { ANSWER, GUIDE, QUESTION } from "./texts";

const DocsPre = createPagePre();
const ChatPre = createPagePre({ languageLabel: true, wrap: true });

export interface PageProps {
  colorScheme?: "light" | "dark" | "light dark";
}

export const DocsPage = ({ colorScheme, reference }: PageProps & { reference?: BuiltPage }): ReactElement => (
  <article className="page" data-scheme={colorScheme}>
    <h1>Parcelpost</h1>
    <Article markdown={GUIDE} Pre={DocsPre} />
    {reference && <Reference {...reference} />}
  </article>
);

export function Chat({ colorScheme, streams }: PageProps & { streams?: boolean }): ReactElement {
  const [length, setLength] = useState(streams ? 0 : ANSWER.length);
  const isDone = length >= ANSWER.length;
  useEffect(() => {
    const timer = isDone ? undefined : setInterval(() => setLength((before) => before + 4), 25);
    return () => clearInterval(timer);
  }, [isDone]);
  return (
    <section className="page" data-scheme={colorScheme} aria-label="Conversation" aria-busy={!isDone}>
      <p className="page-question">{QUESTION}</p>
      <Article markdown={ANSWER.slice(0, length)} Pre={ChatPre} />
    </section>
  );
}
