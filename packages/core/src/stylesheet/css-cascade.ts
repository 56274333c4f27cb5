import { FINER_TYPES } from "../finer-types";
import { splitWords } from "../words";
import { cached } from "../cached";
import { escapeName } from "./css-selectors";

/** One property of one key of a theme. */
export interface Setting {
  classes: string[];
  /** A selector for the block, which is empty if the setting applies in every language. */
  language: string;
  property: string;
  value: string | number;
}

/** A setting, with a selector for the tokens that it applies to. */
export interface Step extends Setting {
  selector: string;
}

export interface CascadeOptions {
  /** Already escaped. */
  prefix: string;
  /** A selector for a block in the language of this name. */
  blockIn(language: string): string;
}

/** Types that hold others, in the order in which grammars usually nest them. */
const CONTAINERS = /* @__PURE__ */ splitWords(
  "front-matter blockquote code-block title important bold italic strike tag attr-value script style atrule selector url " +
    "macro comment template-string string char regex interpolation",
);

/** General types, which follow a more exact name for the same token, as in `key property`. Finer types follow these. */
const GENERAL = /* @__PURE__ */ splitWords(
  "property variable constant class-name function keyword number unit escape operator punctuation",
);

const MARKS = ["marked", "marked-error"];

function usualDepth({ classes: [type = ""] }: Setting): number {
  const container = CONTAINERS.indexOf(type);
  return container < 0 ? CONTAINERS.length + 1 + [...GENERAL, ...FINER_TYPES, ...MARKS].indexOf(type) : container;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return [...groups.values()];
}

/**
 * The cascade knows nothing of the order of classes, and the innermost type has to win. Attribute selectors can see
 * which class is first, which is last and which are neighbours, so the keys are written three times, weakest first:
 * anywhere; anywhere but first; and last. Only between the types in the middle does their usual depth decide.
 */
function singleKeySteps(settings: Setting[], { prefix }: CascadeOptions): Step[] {
  // A setting for all languages overrides every earlier one of its key.
  const live = groupBy(settings, ({ classes }) => classes[0]).flatMap((ofKey) =>
    ofKey.slice(Math.max(ofKey.map(({ language }) => language).lastIndexOf(""), 0)),
  );
  const general = live.filter(({ language }) => !language);
  const byValue = [...groupBy(general, ({ value }) => value).flat(), ...live.filter(({ language }) => language)];
  const nameOf = ({ classes: [type = ""] }: Setting): string => prefix + escapeName(type);
  const steps = (ordered: Setting[], selectorOf: (name: string, setting: Setting) => string): Step[] =>
    ordered.map((setting) => ({ ...setting, selector: selectorOf(nameOf(setting), setting) }));

  const anywhere = steps(byValue, (name) => `.${name}`);
  if (live.every(({ value }) => value === live[0]?.value)) return anywhere;

  const containers = general.filter((setting) => usualDepth(setting) < CONTAINERS.length);
  const notFirst = steps(
    [...byValue].sort((a, b) => usualDepth(a) - usualDepth(b)),
    (name, setting) => {
      const depth = usualDepth(setting);
      const owner = setting.classes[0]?.startsWith("line-") ? "token-line" : "token";
      const unusuallyInside = containers.filter(
        (inner) => depth < CONTAINERS.length && usualDepth(inner) < depth && inner.value !== setting.value,
      );
      const exceptions = unusuallyInside.map((inner) => `,[class*=" ${name} ${nameOf(inner)} "]`);
      return `.${name}:not([class^="${prefix}${owner} ${name} "]${exceptions.join("")})`;
    },
  );
  // Marks and quotes come last, and mostly leave the colour to the type before them.
  const isSet = (type: string): boolean => live.some(({ classes }) => classes[0]?.startsWith(type));
  const tails = isSet("quote") ? [""] : ["", ` ${prefix}quote`];
  const endings = (text: string): string =>
    isSet("marked") ? `[class$=" ${text}"]` : `[class$=" ${text}"],[class*=" ${text} ${prefix}marked"]`;
  const last = steps(byValue, (name) => tails.map((tail) => endings(name + tail)).join());
  return [...anywhere, ...notFirst, ...last];
}

/** Each class may be on the token or on a token around it, so one selector serves flat and nested spans. */
function chainStep(setting: Setting, options: CascadeOptions): Step {
  const parts = setting.classes.map((type) => {
    const own = `.${options.prefix}${escapeName(type)}`;
    const block = type.startsWith("language-") ? `,${options.blockIn(type.slice("language-".length))} *` : "";
    return `:is(${own},.${options.prefix}token${own} *${block})`;
  });
  return { ...setting, selector: parts.join("") };
}

/** Orders settings so that, at equal specificity, the cascade picks what the theme resolver picks. */
export function cascade(settings: readonly Setting[], options: CascadeOptions): Step[] {
  // Shorter names first, so that a shorthand such as `background` does not undo `backgroundColor`.
  const singles = settings
    .filter(({ classes }) => classes.length === 1)
    .sort((a, b) => a.property.length - b.property.length);
  const chains = settings.filter(({ classes }) => classes.length > 1);
  return [
    ...groupBy(singles, ({ property }) => property).flatMap((ofProperty) => singleKeySteps(ofProperty, options)),
    ...chains.sort((a, b) => a.classes.length - b.classes.length).map((setting) => chainStep(setting, options)),
  ];
}
