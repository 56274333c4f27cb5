import type { Language } from "@tintline/core";
import { type FenceOptions, withoutUndefined } from "@tintline/core/internal";
import type { ComponentPropsWithoutRef, ReactElement } from "react";
import type { RenderFences } from "../code-tabs/fence-children";
import type { TabsProps } from "../code-tabs/tabs";
import type { Bind } from "../highlight/types";
import { attributesOf, joinClasses } from "./attributes";
import { FenceTabs } from "./fence-tabs";
import { readGroup } from "./read-fence";

interface Groups {
  /** Draws what `remarkCodeGroups` made. `undefined` if the `pre` holds no fence. */
  renderGroup(props: ComponentPropsWithoutRef<"pre">): ReactElement | undefined;
  renderFences: RenderFences;
}

/** The two ways in which the fences of one `Pre` become tabs. */
export function bindGroups(
  options: FenceOptions & Omit<TabsProps, "bind" | "tabs">,
  bindBlock: Bind,
  languageNamed: (name: string) => string | Language,
): Groups {
  const { languages, plugins = [], defaultLanguage, skip, titleFromComment, ...shared } = options;
  const reading = { languages, plugins, defaultLanguage, skip, titleFromComment };
  const bind: Bind = (props) =>
    bindBlock(typeof props.language === "string" ? { ...props, language: languageNamed(props.language) } : props);

  return {
    renderGroup(props) {
      const members = readGroup(props.children);
      const fences = members.flatMap(({ fence }) => fence ?? []);
      if (fences.length === 0) return;
      const stack = <div {...attributesOf(props)}>{props.children}</div>;
      if (fences.length < members.length) return stack;
      return (
        <FenceTabs
          {...attributesOf(props)}
          {...shared}
          {...{ bind, reading, fences, fallback: stack }}
          className={joinClasses(shared.className, props.className)}
          style={{ ...shared.style, ...props.style }}
        />
      );
    },
    renderFences(fences, props) {
      const ownReading = {
        ...reading,
        ...(typeof props.language === "string" && { defaultLanguage: props.language }),
        ...(props.plugins && { plugins: [...plugins, ...props.plugins] }),
        skip: [],
      };
      // The entry of `CodeTabs` may know themes by name.
      const given = withoutUndefined({ ...props, theme: props.bind(props).theme });
      const className = joinClasses(shared.className, props.className);
      return <FenceTabs {...shared} {...given} {...{ bind, fences, className }} reading={ownReading} />;
    },
  };
}
