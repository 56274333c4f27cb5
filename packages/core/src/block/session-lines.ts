// What each line of a terminal session looks like, taken by itself.
import { withoutEscapes } from "../plugins/ansi/escapes";
import { textOf } from "../plugins/spans";
import type { Line, Token } from "../token";

export interface Prompt {
  /** Such as `$`, `#` or `>>>`. */
  sign: string;
  indent: number;
  /** Whether a user or a folder stands before the sign. */
  hasPlace: boolean;
}

export interface SessionLine {
  text: string;
  prompt?: Prompt;
  /** What follows the prompt, or goes on from the line above. Absent for output. */
  typed?: string;
  /** Whether the grammar took it for a comment. It is a command only where `#` is known to be the prompt. */
  isComment?: boolean;
}

export const lineText = (line: Line): string => (line[0]?.empty ? "" : withoutEscapes(textOf(line)));

/** A session within another language, as in a Markdown fence, is that language's text. */
const isPrompt = ({ types }: Token): boolean =>
  (types.includes("shell-symbol") || types.includes("info")) && !types.includes("embedded");

/** Code with no prompt before it counts as well: it may go on from a command, or be a script around one. */
const isTyped = ({ types, content }: Token): boolean =>
  types.includes("command") || (content.trim() !== "" && !types.includes("output") && !types.includes("comment"));

export const HEREDOC = /(?<!<)<<-? ?["'\\]?([A-Za-z_][\w.-]*)/;

const GOES_ON = /(?:[\\|]|&&)$/;

/** Begins as a command does, and has none of the words that give a sentence away. */
const ROOT_COMMAND =
  /^ *# (?=[a-z./~])(?!\S+:(?: |$))(?!(?:.* )?(?:the|an?|and|or|is|are|to|of|this|that|then|now|it|your?|as|with)(?: |$))/;

function readPrompted(line: Line, text: string): SessionLine | undefined {
  const sign = line.findLast((token) => isPrompt(token) && token.types.includes("shell-symbol"));
  if (!sign) return;
  const end = line.findLastIndex(isPrompt) + 1;
  const typed = textOf(line.slice(end).filter(({ types }) => !types.includes("output")));
  const hasPlace = line.slice(0, end).some(({ types }) => types.includes("user") || types.includes("path"));
  return {
    text,
    prompt: { sign: sign.content.trim(), indent: text.search(/\S/), hasPlace },
    // One blank after the prompt is no part of the command, but any more are.
    typed: /\S$/.test(line[end - 1]?.content ?? "") ? typed.replace(/^ /, "") : typed,
  };
}

/**
 * The lines of a session, or `undefined` for other code.
 *
 * @param isShell Shell code that begins with `$ ` is a session even if its grammar knows no prompts.
 */
export function readSession(lines: readonly Line[], isShell: boolean): SessionLine[] | undefined {
  const texts = lines.map(lineText);
  const prompted = lines.map((line, at) => readPrompted(line, texts[at] as string));
  const hasTokens = prompted.some(Boolean);
  if (!hasTokens && !(isShell && texts.find((text) => /^[^#]/.test(text))?.startsWith("$ "))) return;

  /** Whether a command that the grammar did not see is unfinished. */
  let goesOn = false;
  let goesByText = !hasTokens;
  // The grammar forgets that `>` is the prompt once output has looked like another.
  const hasArrows = isShell && prompted.find(Boolean)?.text.startsWith("> ");
  let heredoc: string | undefined;
  return lines.map((line, at): SessionLine => {
    const text = texts[at] as string;
    const isComment = isShell && !line.some(isTyped) && ROOT_COMMAND.test(text);
    // Bash's own grammar misses the end of a heredoc that has a prompt before it, and so all that follows.
    if (heredoc && text === `> ${heredoc}` && !prompted[at]) goesByText = true;
    heredoc = HEREDOC.exec(text)?.[1] ?? heredoc;
    const wasOpen = goesOn;
    const hasUnseenPrompt = isComment || (goesByText && text.startsWith("$ ")) || (hasArrows && text.startsWith("> "));
    goesOn = !prompted[at] && (hasUnseenPrompt || wasOpen) && GOES_ON.test(text);
    if (prompted[at]) return prompted[at];
    if (hasUnseenPrompt) {
      const indent = text.search(/\S/);
      return {
        text,
        prompt: { sign: text.charAt(indent), indent, hasPlace: false },
        typed: text.slice(indent + 2),
        isComment,
      };
    }
    if (wasOpen) return { text, typed: text.replace(/^> /, "") };
    if (goesByText || !text || !line.some(isTyped)) return { text };
    return { text, typed: textOf(line.filter(({ types }) => !types.includes("output"))) };
  });
}
