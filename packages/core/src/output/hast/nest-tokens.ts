import { cached } from "../../cached";
import type { Styler } from "../../pipeline/look";
import type { Properties } from "../../token";
import type { OutputNode } from "../../block/element";
import type { RenderTokens } from "../../block/group-ranges";
import { ownStyle } from "../../block/runs";

/** Types that hold no other token, so whatever follows them is an alias on the same element. */
const LEAF = /^(?:attr-equals|boolean|datetime|key|keyword|null|number|operator|punctuation|.+-(?:punctuation|sign))$/;
const ALIAS_PAIR =
  /^(?:comment doc-comment|doc-comment comment|string char|decorator annotation|annotation function|title important|table class-name|code-snippet string|function-variable function|method function|function property-access)$/;

/** What plugins add is an element of its own, so that it does not cut the token's element in two. */
const ADDED = /^(?:marked|marked-error|space|tab)$/;

/** The most levels. Past it, types share an element. */
const MOST_LEVELS = 32;

/** One element in the nesting of a token. */
interface Level {
  key: string;
  props: Properties;
}

function levelsOf(types: readonly string[], styler: Styler): Level[] {
  const levels: Level[] = [];
  let from = 0;
  let outerStyle = styler.plain && { color: styler.plain.color };
  types.forEach((type, index) => {
    const next = types[index + 1];
    const isAliased = LEAF.test(types[from] as string) || LEAF.test(type) || ALIAS_PAIR.test(`${type} ${next}`);
    if (next && (levels.length === MOST_LEVELS || (isAliased && !ADDED.test(next)))) return;
    const { className } = styler.token({ types: types.slice(from, index + 1) });
    const { style } = styler.token({ types: types.slice(0, index + 1) });
    levels.push({ key: className, props: { className, style: ownStyle(style, outerStyle) } });
    outerStyle = outerStyle && { ...outerStyle, ...style };
    from = index + 1;
  });
  return levels;
}

/** Rebuilds Prism's nested spans from flat tokens: neighbours share the elements of the types they begin with. */
export function nestTokens(styler: Styler): RenderTokens {
  const known = new Map<string[], Level[]>();
  return (tokens) => {
    const root: OutputNode[] = [];
    const open: { key: string; children: OutputNode[] }[] = [];
    for (const { types, content, empty } of tokens) {
      if (empty) continue;
      const levels = cached(known, types, () =>
        types.join() === "plain" && !styler.token({ types }).style ? [] : levelsOf(types, styler),
      );
      let depth = 0;
      while (depth < open.length && open[depth]?.key === levels[depth]?.key) depth++;
      // Each tab draws its own arrow.
      open.length = depth === levels.length && types.at(-1) === "tab" ? depth - 1 : depth;
      for (const { key, props } of levels.slice(open.length)) {
        const children: OutputNode[] = [];
        (open.at(-1)?.children ?? root).push({ tag: "span", props, children });
        open.push({ key, children });
      }
      (open.at(-1)?.children ?? root).push(content);
    }
    return root;
  };
}
