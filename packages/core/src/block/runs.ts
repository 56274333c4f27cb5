import { cached } from "../cached";
import type { Styler } from "../pipeline/look";
import type { ResolvedStyle } from "../theme/theme";
import type { Properties } from "../token";
import { NO_PROPS, type OutputNode } from "./element";
import type { RenderTokens } from "./group-ranges";

/** How a token is shown. Tokens that look the same share one paint. */
export interface Paint {
  /** Empty for text that needs no element. */
  tag: string;
  props: Properties;
  /** Whether a blank looks any different for it. */
  showsOnBlanks: boolean;
  /** Whether it draws something once for each token, so that neighbours cannot share an element. */
  standsAlone: boolean;
}

export const UNPAINTED: Paint = { tag: "", props: NO_PROPS, showsOnBlanks: false, standsAlone: false };

const INK_ONLY = /^(?:color|fontStyle|fontWeight|opacity|textShadow)$/;
const DRAWS_A_BOX = /^(?:backgroundImage|border|display|margin|outline|padding)/;
const MOST_PAINTS = 5000;

function isBlank(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 32 && code !== 9) return false;
  }
  return true;
}

/** Makes as few nodes as look right: equal neighbours merge, and blanks join a neighbour where that cannot show. */
export function createRunMaker(paintOf: (types: string[]) => Paint): RenderTokens {
  const paints = new WeakMap<string[], Paint>();
  function learn(types: string[]): Paint {
    const paint = paintOf(types);
    // Any other array may yet be changed by its owner.
    if (Object.isFrozen(types)) paints.set(types, paint);
    return paint;
  }

  return (tokens) => {
    const nodes: OutputNode[] = [];
    let current = UNPAINTED;
    let text = "";
    for (const { types, content, empty } of tokens) {
      if (empty) continue;
      const paint = paints.get(types) ?? learn(types);
      if (paint === current ? !paint.standsAlone : !paint.showsOnBlanks && !current.showsOnBlanks && isBlank(content)) {
        text += content;
      } else {
        if (text) nodes.push(current.tag ? { tag: current.tag, props: current.props, children: text } : text);
        current = paint;
        text = content;
      }
    }
    if (text) nodes.push(current.tag ? { tag: current.tag, props: current.props, children: text } : text);
    return nodes;
  };
}

/** The part of a style that an element would not have from its parent anyway. */
export const ownStyle = (style: ResolvedStyle = {}, parent: ResolvedStyle = {}): ResolvedStyle =>
  Object.fromEntries(Object.entries(style).filter(([name, value]) => value !== undefined && value !== parent[name]));

function createPainter(styler: Styler): (types: string[]) => Paint {
  const byKey = new Map<string, Paint>();
  const inherited = { color: styler.plain?.color };
  return (types) => {
    if (types.length === 0) return UNPAINTED;
    if (byKey.size > MOST_PAINTS) byKey.clear();
    const look = styler.token({ types });
    if (!styler.plain) {
      if (types.length === 1 && types[0] === "plain") return UNPAINTED;
      // A stylesheet may do anything to a class, so blanks keep out of it.
      const standsAlone = types.includes("tab");
      return cached(byKey, look.className, () => ({ tag: "span", props: look, showsOnBlanks: true, standsAlone }));
    }
    const style = ownStyle(look.style, inherited);
    const names = Object.keys(style).sort();
    if (!names.length) return UNPAINTED;
    return cached(byKey, JSON.stringify(style, names), () => ({
      tag: "span",
      props: { style },
      showsOnBlanks: !names.every((name) => INK_ONLY.test(name)),
      standsAlone: names.some((name) => DRAWS_A_BOX.test(name)),
    }));
  };
}

const runMakers = /* @__PURE__ */ new WeakMap<Styler, RenderTokens>();

/** Runs under a styler. With a theme they have a style and no class; without one, classes. */
export const runMakerOf = (styler: Styler): RenderTokens =>
  cached(runMakers, styler, () => createRunMaker(createPainter(styler)));
