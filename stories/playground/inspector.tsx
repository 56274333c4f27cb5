import type { Language, RuleTheme, Token } from "@tintline/core";
import type { ReactElement, ReactNode } from "react";
import { type Cause, causesOf } from "./explain";
import { LineLink } from "./line-link";
import type { Origin, VSCodeSource } from "./vscode-source";

const Declarations = ({ declarations }: Pick<Cause, "declarations">): ReactElement[] =>
  declarations.map(({ property, value, isOverridden }) => {
    const Tag = isOverridden ? "del" : "span";
    return (
      <Tag key={property} className="pg-declaration">
        {/color$/i.test(property) && <span className="pg-swatch" style={{ backgroundColor: value }} />}
        {property}: {value}
      </Tag>
    );
  });

const keyItem = ({ key, declarations }: Cause, at: number): ReactElement => (
  <li key={at}>
    <code className="pg-key">{key}</code>
    <Declarations declarations={declarations} />
  </li>
);

/** A rule of a VS Code theme. With no origin, the theme sets nothing for the token. */
const Rule = ({ origin, declarations }: { origin?: Origin } & Pick<Cause, "declarations">): ReactElement => (
  <li>
    <code className="pg-key">{origin?.selector || (origin ? "(no scope)" : "(no rule)")}</code>
    <Declarations declarations={declarations} />
    {origin?.ruleName && <span className="pg-note">“{origin.ruleName}”</span>}
    {origin && <LineLink spot={origin.spot} />}
  </li>
);

interface Props {
  token: Token | undefined;
  theme: RuleTheme;
  source: VSCodeSource | undefined;
  language: Language;
}

function Causes({ token: { types }, theme, source, language }: Props & { token: Token }): ReactNode {
  const plainColor = { property: "color", value: String(theme.plain.color ?? "inherit"), isOverridden: false };
  const causes = causesOf(types, theme, language);
  if (!source) return (causes.length ? causes : [{ key: "plain", declarations: [plainColor] }]).map(keyItem);

  const applied = causes.flatMap(({ declarations }) => declarations).filter(({ isOverridden }) => !isOverridden);
  const color = applied.find(({ property }) => property === "color") ?? plainColor;
  const font = applied.filter(({ property, value }) => property !== "color" && !/^(?:normal|none)$/.test(value));
  return (
    <>
      <Rule origin={source.originOf("foreground", types, language)} declarations={[color]} />
      {font.length > 0 && <Rule origin={source.originOf("fontStyle", types, language)} declarations={font} />}
    </>
  );
}

function Details({ token, ...rest }: Props & { token: Token }): ReactElement {
  return (
    <dl>
      <div>
        <dt>Token</dt>
        <dd className="pg-token">
          <code>{token.content.trim() ? token.content.slice(0, 200) : "(blank)"}</code>
        </dd>
      </div>
      <div>
        <dt>Types</dt>
        <dd>
          <ol className="pg-types">
            {token.types.map((type, at) => (
              <li key={at}>{type}</li>
            ))}
          </ol>
        </dd>
      </div>
      <div>
        <dt>Styled by</dt>
        <dd>
          <ol className="pg-causes">
            <Causes token={token} {...rest} />
          </ol>
        </dd>
      </div>
    </dl>
  );
}

/** A token's types, outermost first, and the theme's keys that style it, strongest first. For a VS Code theme, its own rules. */
export const Inspector = ({ token, ...rest }: Props): ReactElement => (
  <section className="pg-inspector" aria-label="Token inspector">
    {token && !token.empty ? (
      <Details token={token} {...rest} />
    ) : (
      <p>Point at a token to see its types and the rule that styled it. Click on it to keep it here.</p>
    )}
  </section>
);
