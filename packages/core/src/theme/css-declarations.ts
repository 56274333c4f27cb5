import type { ResolvedStyle, Style } from "./theme";

/** The properties to whose numbers React adds no `px`, without their vendor prefixes. */
const UNITLESS =
  /^(?:-[a-z]+-)?(?:animation-iteration-count|aspect-ratio|border-image-(?:outset|slice|width)|box-(?:flex|flex-group|ordinal-group)|column-count|columns|flex(?:-grow|-negative|-order|-positive|-shrink)?|font-weight|grid-area|grid-(?:column|row)(?:-end|-span|-start)?|line-clamp|line-height|(?:fill-|flood-|stop-|stroke-)?opacity|order|orphans|scale|stroke-(?:dasharray|dashoffset|miterlimit|width)|tab-size|widows|z-index|zoom)$/;

/** Whether a CSS parser that starts on this text ends with it, with no string, comment or bracket left open. */
export function isSelfContained(text: string): boolean {
  // Nearly every value in a theme is a colour or one word.
  if (/^[#\w]*$/.test(text)) return true;
  // `</` could end a style element, even inside a string.
  if (/<[/!]|[^\t -~\u00a0-\uffff]/.test(text)) return false;
  const closers: string[] = [];
  let quote: string | undefined;
  let inBareUrl = false;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "\\") {
      // An escaped name could spell `url(`, within which quotes protect nothing.
      if (++at === text.length || (!quote && (inBareUrl || /[\da-z]/i.test(text.charAt(at))))) return false;
    } else if (quote) {
      if (character === quote) quote = undefined;
    } else if (inBareUrl) {
      if (/["'([\]{}]/.test(character) || text.startsWith("/*", at)) return false;
      inBareUrl = character !== ")";
    } else if (character === '"' || character === "'") quote = character;
    else if (character === "(" && startsBareUrl(text, at)) inBareUrl = true;
    else if (character === "(") closers.push(")");
    else if (character === "[") closers.push("]");
    else if (character === ")" || character === "]") {
      if (closers.pop() !== character) return false;
    } else if (/[;{}]/.test(character) || text.startsWith("/*", at)) return false;
  }
  return !quote && !inBareUrl && !closers.length;
}

function startsBareUrl(text: string, bracket: number): boolean {
  const quoted = /[\t ]*["']/y;
  quoted.lastIndex = bracket + 1;
  return text.slice(Math.max(bracket - 3, 0), bracket).toLowerCase() === "url" && !quoted.test(text);
}

const cssName = (property: string): string =>
  property.startsWith("--") ? property : property.replace(/[A-Z]/g, "-$&").toLowerCase().replace(/^ms-/, "-ms-");

/** A value as CSS has it, or `undefined` if it or its name is empty or could reach beyond its declaration. */
function writtenValue(property: string, value: unknown): string | undefined {
  if (typeof value !== "string" && !Number.isFinite(value)) return;
  const needsUnit =
    typeof value === "number" && value !== 0 && !property.startsWith("--") && !UNITLESS.test(cssName(property));
  const text = `${value as string}${needsUnit ? "px" : ""}`.replace(/[\n\r\f]/g, " ").trim();
  return text && /^[\w-]+$/.test(property) && isSelfContained(text) ? text : undefined;
}

/** What `toDeclarations` would write of a style, as a style that React writes alike. `undefined` still unsets. */
export function writableStyle(style: Style): ResolvedStyle {
  const writable: ResolvedStyle = {};
  for (const [property, value] of Object.entries(style)) {
    const text = writtenValue(property, value);
    if (text !== undefined || value === undefined) writable[property] = text;
  }
  return writable;
}

/**
 * Writes a style in React's spelling as CSS declarations, such as `color:red;tab-size:2`. A name or a value that could
 * reach beyond its declaration is dropped, as a browser drops it from `element.style`. The text is safe in a rule and
 * in a `<style>` element; in an attribute it still needs HTML's escapes.
 */
export function toDeclarations(style: Style | undefined): string {
  return Object.entries(style ?? {})
    .flatMap(([property, value]) => {
      const text = writtenValue(property, value);
      return text === undefined ? [] : `${cssName(property)}:${text}`;
    })
    .join(";");
}
