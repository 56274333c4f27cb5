// Finds the rule of a pasted VS Code theme that styles a token. An imported theme's keys are Tintline's own types, and say
// nothing of where a style came from.
import { fromVSCodeTheme, type Language, type RuleTheme } from "@tintline/core";
import { type Node, parseTree } from "jsonc-parser";
import { colorOf } from "./explain";

/** Where a value stands in the theme's text. */
export interface Spot {
  line: number;
  start: number;
  end: number;
}

/** One selector of a rule, with the place of one of the rule's settings. */
export interface Origin {
  selector: string;
  ruleName?: string;
  spot: Spot;
}

type Setting = "foreground" | "fontStyle";

export interface VSCodeSource {
  /** The whole theme, as data. */
  json: object;
  /** The colours that VS Code, and so the importer, passes over. */
  ignored: { written: string; spot: Spot }[];
  /** What decides this setting for a token, if anything in the theme does. */
  originOf(setting: Setting, types: readonly string[], language: Language): Origin | undefined;
}

const isHex = ({ value }: Node): boolean => /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value);

/** Of two equal keys the later counts, as in `JSON.parse`. */
const field = (object: Node | undefined, key: string): Node | undefined =>
  object?.type === "object"
    ? object.children?.findLast((pair) => pair.children?.[0]?.value === key)?.children?.[1]
    : undefined;

const settingOf = (rule: Node, name: string): Node | undefined => field(field(rule, "settings"), name);

/** A rule with no scope sets the defaults, and has the selector `""`. */
function selectorsOf(rule: Node): string[] {
  const scope = field(rule, "scope");
  if (scope?.type === "array") return (scope.children ?? []).map(({ value }) => value as string);
  return scope?.value ? (scope.value as string).split(",").filter(Boolean) : [""];
}

/** Imports a theme in which each origin's colour is its own number. A token's colour then tells which one won. */
function tracerTheme(origins: Origin[]): RuleTheme {
  const numbered = (number: number): string => `#${String(number).padStart(6, "0")}`;
  return fromVSCodeTheme({
    colors: { "editor.foreground": numbered(origins.length) },
    tokenColors: origins.map(({ selector }, at) => ({ scope: selector, settings: { foreground: numbered(at) } })),
  });
}

/** `text` and `json` are one theme, which `fromVSCodeTheme` has accepted. */
export function readSource(text: string, json: object): VSCodeSource {
  const root = parseTree(text.replace(/^\uFEFF/, " "), [], { allowTrailingComma: true });
  const rules = (field(root, "tokenColors") ?? field(root, "settings"))?.children ?? [];
  const editorColors = field(root, "colors");
  const spotOf = ({ offset, length }: Node): Spot => ({
    start: offset,
    end: offset + length,
    get line() {
      return text.slice(0, offset).split("\n").length;
    },
  });

  function trace(setting: Setting): { origins: Origin[]; theme: RuleTheme } {
    const origins = rules.flatMap((rule) => {
      const value = settingOf(rule, setting);
      if (value?.type !== "string" || (setting === "foreground" && !isHex(value))) return [];
      const name: unknown = field(rule, "name")?.value;
      const ruleName = typeof name === "string" ? name : undefined;
      return selectorsOf(rule).map((selector) => ({ selector: selector.trim(), ruleName, spot: spotOf(value) }));
    });
    return { origins, theme: tracerTheme(origins) };
  }

  const traces: Partial<Record<Setting, ReturnType<typeof trace>>> = {};
  const editorForeground = field(editorColors, "editor.foreground");
  const fallback =
    editorForeground && isHex(editorForeground)
      ? { selector: "editor.foreground", spot: spotOf(editorForeground) }
      : undefined;
  const colors = [
    ...(editorColors?.children ?? []).map((pair) => pair.children?.[1]),
    ...rules.flatMap((rule) => [settingOf(rule, "foreground"), settingOf(rule, "background")]),
  ];
  return {
    json,
    ignored: colors
      // VS Code's own export has `null` for a colour that is not set.
      .filter((color): color is Node => !!color && color.type !== "null" && !isHex(color))
      .sort((a, b) => a.offset - b.offset)
      .map((color) => ({ written: text.slice(color.offset, color.offset + color.length), spot: spotOf(color) })),
    originOf(setting, types, language) {
      const { origins, theme } = (traces[setting] ??= trace(setting));
      const color = colorOf(types, theme, language) ?? String(theme.plain.color);
      return origins[Number(color.slice(1))] ?? (setting === "foreground" ? fallback : undefined);
    },
  };
}
