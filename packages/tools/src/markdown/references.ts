import { infoOfFence, type MdastLike, readItems } from "@tintline/core/internal";
import { Fault } from "../fault";

/** A file that a page asks for, and what its fence is to say. */
export interface Reference {
  /** A path, perhaps with `#L2-L9` or `#region`. */
  target: string;
  lang: string | undefined;
  meta: string;
}

/** Reads remark-code-import's `file=./a.ts`, in which a blank is written `\ `. */
export function readFileKey(fence: MdastLike): Reference | undefined {
  const info = infoOfFence(fence);
  const item = readItems(info.replaceAll("\\ ", "\0")).find(({ key }) => key === "file");
  // Over code of its own, `file="a.ts"` is a title.
  if (!item || (item.delimiter === '"' && String(fence.value).trim())) return;
  const target = item.value.replaceAll("\0", " ");
  if (!target) throw new Fault("file= needs a path, as in file=./a.ts.");
  const hasLanguage = !/^[\w-]+=/.test(info);
  return { target, lang: (hasLanguage && fence.lang) || undefined, meta: hasLanguage ? (fence.meta ?? "") : info };
}

/** Takes a last part such as `{1,2}` off the text. */
function cutEnding(text: string, opener: string, closer: string): [rest: string, inside: string] {
  const at = text.endsWith(closer) ? text.lastIndexOf(opener) : -1;
  return at < 0 ? [text, ""] : [text.slice(0, at).trimEnd(), text.slice(at + 1, -1).trim()];
}

/** Reads what follows VitePress's `<<<`: `@/a.cs#region{1,2 c#:line-numbers} [title]`, where all but the path is optional. */
export function readSnippet(text: string): Reference {
  const titleAt = text.endsWith("]") ? text.search(/(?<=[ }]|[.#][\w-]{1,40})\[/) : -1;
  const title = titleAt < 0 ? "" : text.slice(titleAt);
  const [target, braced] = cutEnding(text.slice(0, text.length - title.length).trimEnd(), "{", "}");
  if (!target) throw new Fault("<<< needs a path, as in <<< ./a.ts.");
  const [lines = ""] = /^\d[\d,-]*/.exec(braced) ?? [];
  const options = braced.slice(lines.length).trim();
  const [lang = ""] = /^[^\s:]*/.exec(options) ?? [];
  // As in a fence that names its file, `file=` gives a tab its label.
  const file = `file=${target.replaceAll(" ", "\\ ")}`;
  const meta = [lines && `{${lines}}`, options.slice(lang.length).trim(), title, file].filter(Boolean).join(" ");
  return { target, lang: lang || undefined, meta };
}
