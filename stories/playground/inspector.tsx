import type { Language, RuleTheme, Token } from "@tintline/core";
import type { ReactElement } from "react";
import { type Cause, causesOf } from "./explain";

function Key({ cause: { key, declarations } }: { cause: Cause }): ReactElement {
  return (
    <li>
      <code className="pg-key">{key}</code>
      {declarations.map(({ property, value, isOverridden }) => {
        const Tag = isOverridden ? "del" : "span";
        return (
          <Tag key={property} className="pg-declaration">
            {/color$/i.test(property) && <span className="pg-swatch" style={{ backgroundColor: value }} />}
            {property}: {value}
          </Tag>
        );
      })}
    </li>
  );
}

interface Props {
  token: Token | undefined;
  theme: RuleTheme;
  language: Language;
}

function Details({ token, theme, language }: Props & { token: Token }): ReactElement {
  const causes = token.types.join() === "plain" ? [] : causesOf(token.types, theme, language);
  const plain: Cause = {
    key: "plain",
    declarations: [{ property: "color", value: String(theme.plain.color ?? "inherit"), isOverridden: false }],
  };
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
            {(causes.length ? causes : [plain]).map((cause, at) => (
              <Key key={at} cause={cause} />
            ))}
          </ol>
        </dd>
      </div>
    </dl>
  );
}

/** A token's types, outermost first, and the theme's keys that style it, strongest first. */
export const Inspector = ({ token, ...rest }: Props): ReactElement => (
  <section className="pg-inspector" aria-label="Token inspector">
    {token && !token.empty ? (
      <Details token={token} {...rest} />
    ) : (
      <p>Point at a token, or put the caret in one, to see its types and the key that styled it.</p>
    )}
  </section>
);
