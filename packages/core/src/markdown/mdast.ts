/** As much of an mdast node as is read here. */
export interface MdastLike {
  type: string;
  /** Of a directive or a JSX element. */
  name?: string | null;
  lang?: string | null;
  meta?: string | null;
  value?: unknown;
  data?: object;
  children?: MdastLike[];
  position?: { start: { line: number }; end: { line: number } };
}

/** A fence's whole info string. Its first word may be meta too, as in ```` ```[a.txt] ````. */
export const infoOfFence = ({ lang, meta }: MdastLike): string => [lang, meta].filter(Boolean).join(" ");

/** Copies a fence's meta to the property `metastring`, which outlives MDX and rehype-raw. */
export function keepMeta(fence: MdastLike): void {
  if (fence.type !== "code" || !fence.meta) return;
  const { hProperties } = (fence.data ?? {}) as { hProperties?: object };
  fence.data = { ...fence.data, hProperties: { ...hProperties, metastring: fence.meta } };
}

const lineSpanOf = ({ position }: MdastLike): number => (position ? position.end.line - position.start.line : 0);

const startOfLine = (line: number): { line: number; column: number } => ({ line, column: 1 });

/** Cuts a paragraph at the line breaks of its own text. Each piece is a paragraph that knows its lines in the source. */
function linesOf(paragraph: MdastLike): MdastLike[] {
  const lines: { children: MdastLike[]; first: number; last: number }[] = [];
  let number = paragraph.position?.start.line ?? 1;
  const startLine = (): void => void lines.push({ children: [], first: number, last: number });
  const add = (child: MdastLike): void => {
    const line = lines.at(-1) as (typeof lines)[number];
    line.children.push(child);
    line.last = number;
  };
  startLine();
  for (const child of paragraph.children ?? []) {
    if (child.type !== "text" && child.type !== "break") {
      number += lineSpanOf(child);
      add(child);
      continue;
    }
    if (child.type === "break") add(child);
    (child.type === "break" ? ["", ""] : String(child.value).split(/\r?\n/)).forEach((value, index) => {
      if (index > 0) {
        number++;
        startLine();
      }
      if (value) add({ type: "text", value });
    });
  }
  return lines.map(({ children, first, last }) => ({
    type: "paragraph",
    children,
    position: { start: startOfLine(first), end: startOfLine(last) },
  }));
}

/** The text with which a paragraph begins. */
export const leadingText = ({ type, children }: MdastLike): string =>
  type === "paragraph" && children?.[0]?.type === "text" ? String(children[0].value) : "";

/**
 * Makes a paragraph of each line that `isMarker` picks. To remark, a marker such as `:::` is only text, and so it joins
 * the lines around it. Any other node comes back alone.
 */
export function splitAtMarkers(node: MdastLike, isMarker: (line: MdastLike) => boolean): MdastLike[] {
  const lines = node.type === "paragraph" ? linesOf(node) : [];
  if (lines.length < 2 || !lines.some(isMarker)) return [node];
  const pieces: MdastLike[] = [];
  let prose: MdastLike | undefined;
  for (const line of lines) {
    if (isMarker(line)) {
      prose = undefined;
      pieces.push(line);
    } else if (prose?.children && prose.position && line.position) {
      if (prose.children.at(-1)?.type !== "break") prose.children.push({ type: "text", value: "\n" });
      prose.children.push(...(line.children ?? []));
      prose.position.end = line.position.end;
    } else {
      prose = line;
      pieces.push(line);
    }
  }
  return pieces;
}

/** Whether a paragraph begins as VitePress's `<<< ./file.ts` does. */
export const isSnippet = (node: MdastLike): boolean => /^<<<(?!<)/.test(leadingText(node));
