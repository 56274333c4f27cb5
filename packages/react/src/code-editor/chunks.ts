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
    // The chunks from `head` up to `tail` give way to the lines from `start` up to `end`.
    let head = 0;
    let start = 0;
    for (const chunk of chunks) {
      if (!standsAt(chunk, lines, start)) break;
      head++;
      start += chunk.lines.length;
    }
    let tail = chunks.length;
    let end = lines.length;
    for (const chunk of chunks.slice(head).reverse()) {
      const offset = end - chunk.lines.length;
      if (offset < start || !standsAt(chunk, lines, offset)) break;
      tail--;
      end = offset;
    }
    // Lines added between two chunks join the first, or each would become a chunk of its own.
    if (head === tail && head > 0 && start < end) {
      head--;
      start -= (chunks[head] as Chunk).lines.length;
    }

    const count = start < end ? Math.max(1, Math.round((end - start) / CHUNK_LINES)) : 0;
    const edge = (at: number): number => start + Math.floor(((end - start) * at) / count);
    const replaced = chunks.slice(head, tail);
    const changed = Array.from({ length: count }, (_, at) => ({
      key: replaced[at]?.key ?? nextKey++,
      lines: lines.slice(edge(at), edge(at + 1)),
    }));
    chunks = chunks.slice(0, head).concat(changed, chunks.slice(tail));
    return chunks;
  };
}
