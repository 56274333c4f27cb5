// A program typed against prism-react-renderer. compat-types.test.ts compiles it against that, and against compat.
import {
  type EnvConfig,
  Highlight,
  type HighlightProps,
  type InternalHighlightProps,
  type Language,
  type LineInputProps,
  type LineOutputProps,
  normalizeTokens,
  Prism,
  type PrismGrammar,
  type PrismLib,
  type PrismTheme,
  type PrismThemeEntry,
  type RenderProps,
  type StyleObj,
  themes,
  type Token,
  type TokenInputProps,
  type TokenOutputProps,
  useTokenize,
} from "prism-react-renderer";
import type * as Library from "prism-react-renderer";
import prismjs from "prismjs";
import type { ComponentProps } from "react";

const entry: PrismThemeEntry = { color: "red", fontWeight: "600", opacity: 0.5 };
const theme: PrismTheme = { ...themes.github, styles: [...themes.github.styles, { types: ["a"], style: entry }] };
const themeName: keyof typeof themes = "dracula";
themes[themeName].plain.cursor = "text";

const grammar: Prism.Grammar & PrismGrammar = Prism.languages.extend("clike", { keyword: /a/ });
Prism.languages.toy = grammar;
Prism.hooks.add("after-tokenize", (environment: Prism.hooks.TokenizeEnvironment) => environment.code);
const stream: (string | Prism.Token)[] = [...Prism.tokenize("a", grammar), new Prism.Token("a", "b")];
const language: Language = "toy";

export const lines: Token[][] = normalizeTokens(stream);
export const environment: EnvConfig = { code: "", grammar, language, tokens: stream };
export const libraries: PrismLib[] = [Prism, prismjs];
export const install = (given: typeof Library.Prism): unknown => (globalThis.Prism = given);
export const useLines = (code: string): Token[][] => useTokenize({ prism: Prism, code, grammar, language });
export const fill = (props: HighlightProps): InternalHighlightProps => ({ prism: Prism, theme, ...props });

export interface OwnProps extends Omit<ComponentProps<typeof Highlight>, "children"> {
  style?: StyleObj;
}

function renderLines({ tokens, className, style, getLineProps, getTokenProps }: RenderProps) {
  tokens[0]?.shift()?.types.push("first");
  return (
    <pre className={className} style={style}>
      {tokens.map((line, key) => {
        const input: LineInputProps = { line, key, id: "a" };
        const output: LineOutputProps = getLineProps(input);
        const spans = line.map((token): TokenOutputProps => getTokenProps({ token } satisfies TokenInputProps));
        return (
          <div {...output}>
            {spans.map((props) => (
              <span {...props} />
            ))}
          </div>
        );
      })}
    </pre>
  );
}

export const element = <Highlight code="a" language={language} theme={theme} prism={prismjs} children={renderLines} />;
// @ts-expect-error The code is required, so the types are not `any`.
export const faulty = <Highlight language="js" children={renderLines} />;
