import { CodeBlock, type CodeBlockProps, CopyButton, type HeaderProps, themes } from "@tintline/react";
import { type ReactElement, type ReactNode, useState } from "react";

const theme = { light: themes.tintlineLight, dark: themes.tintlineDark };

const BUTTON =
  "inline-flex size-7 items-center justify-center rounded-md text-zinc-600 hover:bg-zinc-200 aria-pressed:bg-zinc-200 " +
  "dark:text-zinc-400 dark:hover:bg-zinc-800 dark:aria-pressed:bg-zinc-800";

const icon = (path: string, className = ""): ReactElement => (
  <svg viewBox="0 0 24 24" className={`size-4 shrink-0 fill-none stroke-current stroke-2 ${className}`} aria-hidden>
    <path d={path} strokeLinecap="round" strokeLinejoin="round" />
  </svg>
);

const ICONS = {
  copy: icon("M9 3h6v4H9zM15 5h4v16H5V5h4"),
  copied: icon("m5 13 4 4L19 7", "text-emerald-600"),
};

function Header({ title, language, actions }: HeaderProps): ReactNode {
  return (
    <div className="flex items-center gap-2 border-b border-zinc-200 py-1.5 pr-2 pl-4 font-sans text-sm text-zinc-600 dark:border-zinc-800 dark:text-zinc-400">
      {icon("M6 3h8l4 4v14H6zM14 3v4h4")}
      <span className="grow truncate">{title ?? language}</span>
      {actions}
      <CopyButton className={BUTTON} />
    </div>
  );
}

/** A block as an app made with shadcn/ui would have it: its own frame, header and icons, in Tailwind's utilities. */
export function AppBlock(props: CodeBlockProps): ReactElement {
  const [wrap, setWrap] = useState(false);
  return (
    <CodeBlock
      unstyled
      theme={theme}
      wrap={wrap}
      icons={ICONS}
      header={(about) => <Header {...about} />}
      actions={
        <button
          type="button"
          className={BUTTON}
          aria-label="Wrap lines"
          aria-pressed={wrap}
          onClick={() => setWrap(!wrap)}
        >
          {icon("M4 6h16M4 12h13a3 3 0 0 1 0 6h-4m2-2-2 2 2 2M4 18h5")}
        </button>
      }
      className="my-6 rounded-xl border-zinc-200 bg-zinc-50 shadow-xs dark:border-zinc-800 dark:bg-zinc-900"
      classNames={{
        pre: "max-h-80 text-[13px] leading-6",
        line: "data-highlighted:bg-violet-500/10 data-highlighted:shadow-[inset_2px_0] data-highlighted:shadow-violet-500",
        lineNumber: "text-zinc-600 dark:text-zinc-400",
      }}
      {...props}
    />
  );
}
