import { createHash } from "node:crypto";
import { posix } from "node:path";

export const MAX_FILE_BYTES = 30_000;
const MIN_FILE_LENGTH = 150;
const MAX_LINE_LENGTH = 1000;

const GENERATED = /@generated|auto-?generated|automatically generated|generated (?:by|from|with)|do not edit/i;
const TEMPLATE_TAG = /<%[-=_ ]/;

/** A file of a package. */
export interface Candidate {
  source: string;
  /** With forward slashes, from the package's root. */
  path: string;
  code: string;
}

/** Whether a person could have typed the text: UTF-8, not tiny, not minified, no template and not marked as generated. */
export function looksWritten(code: string): boolean {
  return (
    code.trim().length >= MIN_FILE_LENGTH &&
    !code.includes("\uFFFD") &&
    !code.includes("\0") &&
    !code.includes("sourceMappingURL=") &&
    !TEMPLATE_TAG.test(code) &&
    !GENERATED.test(code.slice(0, 1000)) &&
    code.split("\n").every((line) => line.length <= MAX_LINE_LENGTH)
  );
}

const digest = (text: string): string => createHash("sha256").update(text).digest("hex");

/** A file's text alone decides its set, so copies stay together and a new source moves no file across. */
const isHeldOut = ({ code }: Candidate): boolean => Number.parseInt(digest(code).slice(-1), 16) % 2 === 1;

/**
 * Picks about `budget` characters from one of the two sets, with no text twice. The source that has given least gives
 * next, in the order of its paths' hashes, so that neither a large package nor one folder fills the language.
 */
export function selectFiles(bySource: readonly Candidate[][], budget: number, heldOut: boolean): Candidate[] {
  const queues = bySource.map((candidates) => ({
    given: 0,
    waiting: candidates
      .filter((candidate) => isHeldOut(candidate) === heldOut)
      .map((candidate) => ({ candidate, rank: digest(candidate.path) }))
      .sort((a, b) => (a.rank < b.rank ? -1 : 1)),
  }));
  const picked = new Map<string, Candidate>();
  for (let total = 0; total < budget;) {
    const [queue] = queues.filter(({ waiting }) => waiting.length > 0).sort((a, b) => a.given - b.given);
    const next = queue?.waiting.pop()?.candidate;
    if (!queue || !next) break;
    if (picked.has(next.code)) continue;
    picked.set(next.code, next);
    queue.given += next.code.length;
    total += next.code.length;
  }
  return [...picked.values()];
}

/** Names the package, and ends as the original did. The hash keeps the many `index.js` apart. */
export function fileNameOf({ source, path }: Candidate): string {
  return `${source}--${digest(path).slice(0, 6)}--${posix.basename(path)}`;
}
