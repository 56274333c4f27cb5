import { FINER_TYPES } from "../finer-types";
import { colorNames } from "../plugins/ansi/palette";
import { splitWords } from "../words";
import { isOptional, type Key } from "./css-keys";
import { escapeName } from "./css-selectors";

/** A key, with a selector for the tokens that it applies to. */
export interface Step {
  key: Key;
  selector: string;
  /** Set where no token matches two steps of the same position. */
  position?: "first" | "last";
}

export interface CascadeOptions {
  /** Already escaped. */
  prefix: string;
  /** A selector for a block in the language of this name. */
  blockIn(language: string): string;
}

/** Types that hold others, in the order in which grammars usually nest them. */
const CONTAINERS = /* @__PURE__ */ splitWords(
  "front-matter blockquote list-text code-block title important bold italic strike tag attr-value script style atrule selector url " +
    "macro comment template-string string unquoted char regex interpolation",
);

/** Containers that also hold those before them, as an interpolation holds a string. */
const HOSTS = /* @__PURE__ */ splitWords("italic strike script interpolation");

/** General types, which follow a more exact name for the same token, as in `key property`. Finer types follow these. */
const GENERAL = /* @__PURE__ */ splitWords(
  "property variable constant class-name function keyword number unit escape operator punctuation",
);

/** Finer types that a still finer one may follow, as in `doc-type primitive`. */
const FINER_HOSTS = /* @__PURE__ */ splitWords("doc-type method");

/** Types that plugins add after those of the grammar. */
const ADDED = /^(?:space$|tab$|marked|search-(?:match|current)$)/;

const typeOf = ({ classes: [type = ""] }: Key): string => type;
const isContainer = (key: Key): boolean => CONTAINERS.includes(typeOf(key));
const isAnsi = (key: Key): boolean => typeOf(key).startsWith("ansi-");
const isLineNumber = (key: Key): boolean => typeOf(key) === "line-number";
const isLineMark = (key: Key): boolean => typeOf(key).startsWith("line-");
const isAdded = (key: Key): boolean => ADDED.test(typeOf(key));
const isBlank = (key: Key): boolean => typeOf(key) === "space" || typeOf(key) === "tab";

function usualDepth(key: Key): number {
  if (isContainer(key)) return CONTAINERS.indexOf(typeOf(key));
  const inner = [...GENERAL, ...FINER_HOSTS, ...FINER_TYPES];
  return CONTAINERS.length + 1 + (isAdded(key) ? inner.length : inner.indexOf(typeOf(key)));
}

/** A terminal's types always come in one order: the text's colour, the effects, the background. */
function ansiDepth(key: Key): number {
  const name = typeOf(key).slice("ansi-".length);
  return colorNames().includes(name) ? 0 : name.startsWith("bg-") ? 2 : 1;
}

/** Equal for keys that can share a rule. */
const lookOf = ({ sides }: Key): string =>
  JSON.stringify(sides.map((values) => values && [values.general, ...[...values.byLabel].sort()]));

const byDepth = (keys: Key[], depthOf: (key: Key) => number): Key[] =>
  [...keys].sort((a, b) => depthOf(a) - depthOf(b));

/**
 * The cascade knows nothing of the order of classes, and the innermost type has to win. Attribute selectors can see
 * which class is first, which is last and which are neighbours, so the keys are written three times, weakest first:
 * anywhere; anywhere but first; and last. Only between the types in the middle does their usual depth decide.
 * All selectors of one position have the same specificity.
 */
function singleKeySteps(keys: Key[], { prefix }: CascadeOptions): Step[] {
  const looks = new Map(keys.map((key) => [key, lookOf(key)]));
  const distinct = [...new Set(looks.values())];
  const nameOf = (key: Key): string => prefix + escapeName(typeOf(key));
  const anywhere = (key: Key): Step => ({ key, selector: `.${nameOf(key)}` });
  if (distinct.length === 1 || keys.every(isBlank)) return keys.map(anywhere);

  const isFirst = (key: Key): string =>
    `[class^="${prefix}${isLineMark(key) ? "token-line" : "token"} ${nameOf(key)} "]`;
  const first = (key: Key): Step => ({ key, selector: isFirst(key), position: "first" });

  function notFirst(key: Key): Step {
    if (isAdded(key)) return { key, selector: `.${prefix}token.${nameOf(key)}` };
    const isHeld = (inner: Key): boolean => usualDepth(inner) < usualDepth(key) && looks.get(inner) !== looks.get(key);
    const held = HOSTS.includes(typeOf(key)) ? keys.filter((inner) => isHeld(inner) && !isOptional(inner)) : [];
    const exceptions = [isFirst(key), ...held.map((inner) => `[class*=" ${nameOf(key)} ${nameOf(inner)} "]`)];
    // The quotes of a string in embedded code.
    if (held.length > 0) exceptions.push(`[class*=" ${nameOf(key)} ${prefix}embedded "]:where(.${prefix}quote)`);
    return { key, selector: `.${nameOf(key)}:not(${exceptions.join()})` };
  }

  // Marks come last, and mostly leave the colour to the type before them. A container there would lose by its depth.
  const marksAreSet = keys.some((key) => typeOf(key).startsWith("marked"));
  function last(key: Key): Step {
    const beforeMark = isContainer(key) && !marksAreSet ? `,[class*=" ${nameOf(key)} ${prefix}marked"]` : "";
    return { key, selector: `[class$=" ${nameOf(key)}"]${beforeMark}`, position: "last" };
  }

  const byLook = byDepth(keys, (key) => distinct.indexOf(looks.get(key) ?? ""));
  const ordinary = byLook.filter((key) => !isAnsi(key) && !isLineNumber(key));
  const leading = ordinary.filter((key) => !isAdded(key));
  return [
    ...byLook.filter(isLineNumber).map(anywhere),
    ...leading.filter((key) => !isOptional(key)).map(anywhere),
    ...byDepth(byLook.filter(isAnsi), ansiDepth).map(anywhere),
    ...leading.filter(isOptional).map(first),
    ...byDepth(ordinary, usualDepth).map(notFirst),
    ...ordinary.map(last),
  ];
}

/** Each class may be on the token or on a token around it, so one selector serves flat and nested spans. */
function chainStep(key: Key, { prefix, blockIn }: CascadeOptions): Step {
  const parts = key.classes.map((type) => {
    const own = `.${prefix}${escapeName(type)}`;
    const block = type.startsWith("language-") ? `,${blockIn(type.slice("language-".length))} *` : "";
    return `:is(${own},.${prefix}token${own} *${block})`;
  });
  // With the block in front, browsers reject the rest of the page without walking its ancestors.
  return { key, selector: `.${prefix}prism-code ${parts.join("")}` };
}

/** Orders the keys of one property, weakest first, so that the last step to match is what the theme resolver picks. */
export function cascade(keys: readonly Key[], options: CascadeOptions): Step[] {
  const singles = keys.filter(({ classes }) => classes.length === 1);
  const chains = keys.filter(({ classes }) => classes.length > 1);
  return [
    ...singleKeySteps(singles, options),
    ...byDepth(chains, ({ classes }) => classes.length).map((key) => chainStep(key, options)),
  ];
}
