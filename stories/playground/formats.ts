import { type Language, type Theme, toCss, toHtml } from "@tintline/core";
import { plainText } from "@tintline/core/internal";
import { commonLanguages } from "@tintline/languages";
import { allLanguages } from "@tintline/languages/all";
import { importedThemes } from "@tintline/themes/imported";
import { type Settings, TAB_SIZE } from "./settings";

/** What is shown in the editor. */
export interface Result {
  settings: Settings;
  language: Language;
  theme: Theme;
}

export interface Format {
  /** The language that the output is written in. */
  syntax: string;
  write(result: Result): string;
  /** What the output needs beside it. */
  stylesheet?(result: Result): string;
}

const html = (
  { settings: { code, lineNumbers, wrap }, language, theme }: Result,
  output: "inline" | "classes",
): string => toHtml(code, { language, languages: allLanguages, theme, lineNumbers, wrap, tabSize: TAB_SIZE, output });

const stylesheet = ({ theme }: Result): string => toCss(theme, { languages: allLanguages });

function snippet({ settings, language, theme }: Result): string {
  const isPlain = language === plainText;
  const isBundled = isPlain || commonLanguages.has(language.name);
  const isCustom = settings.theme === "custom";
  const isImported = Object.hasOwn(importedThemes, settings.theme);
  const imports = [
    'import { CodeBlock } from "tintline";',
    !isBundled && 'import { allLanguages } from "tintline/languages/all";',
    isImported && `import theme from "tintline/themes/${settings.theme}";`,
  ];
  const props = [
    "code={code}",
    `language="${isPlain ? "text" : language.name}"`,
    !isBundled && "languages={allLanguages}",
    isCustom || isImported ? "theme={theme}" : `theme="${settings.theme}"`,
    settings.lineNumbers && "lineNumbers",
    settings.wrap && "wrap",
    settings.code.includes("\t") && `tabSize={${TAB_SIZE}}`,
  ];
  return [
    imports.filter(Boolean).join("\n"),
    `export const Example = () => (\n  <CodeBlock\n    ${props.filter(Boolean).join("\n    ")}\n  />\n);`,
    `const code = \`${settings.code.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\`;`,
    ...(isCustom ? [`const theme = ${JSON.stringify(theme, null, 2)};`] : []),
  ].join("\n\n");
}

export const formats = {
  React: { syntax: "jsx", write: snippet },
  "Inline HTML": { syntax: "html", write: (result) => html(result, "inline") },
  "HTML and CSS": {
    syntax: "html",
    write: (result) => `${html(result, "classes")}\n<style>\n${stylesheet(result)}</style>`,
  },
  "Classes only": { syntax: "html", write: (result) => html(result, "classes"), stylesheet },
} satisfies Record<string, Format>;
