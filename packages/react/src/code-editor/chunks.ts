import type { Line } from "@tintline/core";

/** A keystroke costs React and the browser a glance at each chunk, and at each line of one. */
const CHUNK_LINES = 48;

export interface Chunk {
  key: number;
  lines: Line[];
}

const standsAt = ({ lines }: Chunk, all: Line[], offset: number): boolean =>
  lines.every((line, at) => line === all[offset + at]);

/** Cuts lines into chunks. Called again, it keeps the chunks before and after the change, wherever they have moved. */
export function createChunker(): (lines: Line[]) => Chunk[] {
  let chunks: Chunk[] = [];
  let nextKey = 0;

  return (lines) => {
    let [head, start] = [0, 0];
    for (let chunk; (chunk = chunks[head]) && standsAt(chunk, lines, start); head++) start += chunk.lines.length;
    let [tail, end] = [chunks.length, lines.length];
    for (; tail > head; tail--) {
      const chunk = chunks[tail - 1] as Chunk;
      if (end - chunk.lines.length < start || !standsAt(chunk, lines, end - chunk.lines.length)) break;
      end -= chunk.lines.length;
    }
    // Lines added between two chunks join the first, or each would become a chunk of its own.
    if (head === tail && head && start < end) start -= (chunks[--head] as Chunk).lines.length;

    const count = start < end ? Math.round((end - start) / CHUNK_LINES) || 1 : 0;
    const edge = (at: number): number => start + Math.floor(((end - start) * at) / count);
    const replaced = chunks.slice(head, tail);
    const changed = Array.from({ length: count }, (_, at) => ({
      key: replaced[at]?.key ?? nextKey++,
      lines: lines.slice(edge(at), edge(at + 1)),
    }));
    return (chunks = chunks.slice(0, head).concat(changed, chunks.slice(tail)));
  };
}
