import { CodeBlock } from "@tintline/react";
import { useFollow } from "@tintline/react/hooks";
import type { ReactElement } from "react";
import { FileViewer } from "./file-viewer";
import { Review } from "./review";
import { answer, log, theme, useArrived } from "./session";

export interface AgentScreenProps {
  colorScheme: string;
  streams: boolean;
}

function Answer({ streams }: { streams: boolean }): ReactElement {
  const [opening, code, closing] = answer;
  const arrived = useArrived(answer.join("").length, 3, streams);
  const { getBlockProps } = useFollow();
  const inCode = arrived - opening.length;
  return (
    <section aria-labelledby="agent-answer">
      <h2 id="agent-answer">Answer</h2>
      <div className="agent-answer" role="group" aria-label="The answer's text" {...getBlockProps({ tabIndex: 0 })}>
        <p>{opening.slice(0, arrived)}</p>
        {inCode > 0 && (
          <CodeBlock code={code.slice(0, inCode)} language="ts" theme={theme} title="src/cart.test.ts" copyButton />
        )}
        <p>{closing.slice(0, Math.max(inCode - code.length, 0))}</p>
      </div>
    </section>
  );
}

function Terminal({ streams }: { streams: boolean }): ReactElement {
  const code = log.slice(0, useArrived(log.length, 12, streams));
  const { isFollowing, scrollToEnd, getBlockProps } = useFollow();
  return (
    <section aria-labelledby="agent-terminal">
      <div className="agent-bar">
        <h2 id="agent-terminal">Terminal</h2>
        <button type="button" aria-disabled={isFollowing} onClick={scrollToEnd}>
          {isFollowing ? "Following" : "Jump to the end"}
        </button>
      </div>
      <CodeBlock code={code} language="ansi" theme={theme} wrap className="agent-terminal" {...getBlockProps()} />
    </section>
  );
}

/** A coding agent's screen, on which each hook is at work. */
export const AgentScreen = ({ colorScheme, streams }: AgentScreenProps): ReactElement => (
  <div className="agent" style={{ colorScheme }}>
    <Answer streams={streams} />
    <Terminal streams={streams} />
    <FileViewer />
    <Review />
  </div>
);
