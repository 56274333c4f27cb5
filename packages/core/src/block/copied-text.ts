import { withoutEscapes } from "../plugins/ansi/escapes";
import { createWeigher, guessMargins, withoutMargin } from "../plugins/diff-margins";
import type { Line } from "../token";
import type { BlockSettings } from "./block";
import { sessionCommands } from "./session-commands";
import { lineText, readSession } from "./session-lines";

const SHELL = /^(?:bash|sh|shell|zsh|ksh|fish|console|terminal|shell-session)$/;
const PATCH = /^(?:diff|patch)$/;
const PATCH_HEADER = /^(?:@@|diff |\+\+\+ |\*\*\*|\d[\d,]*[acd][\d,]+$)/;

/** The new version of lines that are only marked with signs. A patch with headers is for `git apply`, and stays whole. */
function afterChange(texts: string[]): string[] | undefined {
  if (texts.some((text) => PATCH_HEADER.test(text))) return;
  const margins = guessMargins([createWeigher()(texts)]);
  return texts.filter((text) => !text.startsWith("-")).map((text) => withoutMargin(text, margins));
}

function worthPasting(all: readonly Line[], { label, language }: Pick<BlockSettings, "label" | "language">): string[] {
  const lines = all.filter(({ types }) => !types?.includes("line-deleted") && !types?.includes("line-diff-header"));
  const texts = lines.map(lineText);
  const isCalled = (names: RegExp): boolean => names.test(label) || names.test(language?.name ?? "");
  if (isCalled(PATCH)) return afterChange(texts) ?? texts;
  const session = readSession(lines, isCalled(SHELL));
  return session ? sessionCommands(session) : texts;
}

/** What a copy button copies: of a session the commands, of a change the new version, and never a terminal's escapes. */
export function copiedText(
  lines: readonly Line[],
  settings: Pick<BlockSettings, "label" | "language">,
  copyAll = false,
): string {
  const chosen = copyAll ? "" : worthPasting(lines, settings).join("\n");
  // A button that copied nothing would seem broken.
  return withoutEscapes(chosen) || lines.map(lineText).join("\n");
}
