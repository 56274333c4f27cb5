import { cached } from "../cached";
import { namesOf } from "../language/find-language";
import type { Language } from "../language/language";
import { MAX_LOOKS } from "../limits";
import { isPair } from "../theme/normalize-theme";
import { resolveTheme } from "../theme/resolve-theme";
import type { ResolvedStyle, Theme } from "../theme/theme";
import type { Look, Styler } from "./look";
import type { Plugin } from "./plugin";

/** A tree of weak maps, keyed by all that a styler depends on, so that none outlives its theme or language. */
interface Branch extends WeakMap<object, Branch> {
  stylers?: Map<string, Styler>;
}

const trunk: Branch = new WeakMap();

/** The same arguments give the same styler, also when a pair or an array of plugins is written in place. */
export function getStyler(
  theme: Theme | null,
  language: Language,
  plugins?: readonly Plugin[],
  classPrefix: string = "",
): Styler {
  if (plugins?.[0]) {
    return plugins[0].runner.style(theme, plugins, (changed) => getStyler(changed, language, [], classPrefix));
  }
  const leaf = [language, ...(theme && isPair(theme) ? [theme.light, theme.dark] : [theme ?? trunk])].reduce<Branch>(
    // Object() lets a malformed theme through to the resolver, which names the fault.
    (branch, key) => cached(branch, Object(key) as object, () => new WeakMap()),
    trunk,
  );
  return cached((leaf.stylers ??= new Map<string, Styler>()), classPrefix, () =>
    createStyler(theme, language, classPrefix),
  );
}

function createStyler(theme: Theme | null, language: Language, classPrefix: string): Styler {
  const resolved = theme ? resolveTheme(theme, namesOf(language)) : undefined;
  /** The look of a frozen array of types, and for each look that of an empty line. */
  const derived = new WeakMap<readonly string[] | Look, Look>();
  const byName = new Map<string, Look>();

  const lookOf = (classes: readonly string[], style: ResolvedStyle | undefined): Look => ({
    className: classes.map((name) => classPrefix + name).join(" "),
    ...(resolved && style && { style }),
  });

  function tokenLook(types: readonly string[]): Look {
    const name = types.join(" ");
    if (byName.size > MAX_LOOKS) byName.clear();
    const look = cached(byName, name, () => {
      const style = resolved?.styleOf(types);
      // As in prism-react-renderer, plain text has no `style` prop at all, unless the theme colours it.
      const isBare = name === "plain" && Object.keys(style ?? {}).length === 0;
      return lookOf(["token", ...types], isBare ? undefined : style);
    });
    // Any other array may yet be changed by its owner.
    if (Object.isFrozen(types)) derived.set(types, look);
    return look;
  }

  const plainLine = lookOf(["token-line"], { ...resolved?.plain, backgroundColor: undefined });
  return {
    plain: resolved?.plain,
    line: () => plainLine,
    token({ types, empty }) {
      const look = derived.get(types) ?? tokenLook(types);
      if (!empty || !resolved) return look;
      return cached(derived, look, () => ({ ...look, style: { display: "inline-block", ...look.style } }));
    },
  };
}
