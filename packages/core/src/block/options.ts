import type { LineMarks } from "../plugins/mark-lines";
import type { LineRanges } from "../plugins/line-ranges";

/** The words that a block's controls show and announce. */
export interface Labels {
  /** "Copy code" */
  copy?: string;
  /** "Copied" */
  copied?: string;
  /** "Could not copy" */
  copyFailed?: string;
  /** "Comments", on the switch of `CodeTabs`. */
  comments?: string;
  /** "{count} more lines", on a fold. */
  collapsed?: string;
  /** "Terminal", in a terminal's frame that has no title. */
  terminal?: string;
}

/** The parts that take an app's classes. A component passes over those that it lacks. */
type StyledPart =
  | "root"
  | "header"
  | "title"
  | "languageLabel"
  | "copyButton"
  | "pre"
  | "code"
  | "line"
  | "lineNumber"
  | "sign"
  | "fold"
  | "note"
  | "caption"
  | "inlineCode"
  | "tabList"
  | "tab"
  | "commentSwitch"
  | "hunkHeader"
  | "hunkActions"
  | "textarea";

/** An app's classes for the parts of a block. */
export type ClassNames = Readonly<Partial<Record<StyledPart, string>>>;

/** How a block is laid out. */
export interface LayoutOptions {
  /** Leaves the layout to a stylesheet, such as `tintline/style.css`. Only the theme's colours stay inline. */
  unstyled?: boolean;
  /** Added to the classes of the parts. */
  classNames?: ClassNames;
  /** Goes before every class but `language-x`. */
  classPrefix?: string;
  lineNumbers?: boolean;
  /** The number shown beside the first line. Marks and plugins count from 1 whatever it is. */
  startLine?: number;
  /** Wraps long lines, which otherwise scroll. */
  wrap?: boolean;
  /** 4 by default. A stylesheet knows the sizes from 1 to 8. */
  tabSize?: number;
}

/** What is done to single lines, which count from 1. `Content` is text, or in React any node. */
export interface LineOptions<Content = string> {
  /** Lines to highlight, such as `"1,4-6"`, or all that `markLines` takes. */
  marks?: LineRanges | LineMarks;
  /** Lines to fold away, such as `"1-5,12-20"`. The reader can open them. */
  collapse?: LineRanges;
  /** A note to show under a line, such as `{ 3: "Runs once" }`. */
  notes?: Readonly<Record<number, Content>>;
}

/** What goes around the code. `Content` is text, or in React any node. */
export interface FrameOptions<Content = string> {
  /** Shown above the code. */
  title?: Content;
  /** Shown below the code. */
  caption?: Content;
  /** Draws a window's three dots in the title bar. */
  windowFrame?: boolean;
  /** Draws the title bar of a terminal. */
  terminalFrame?: boolean;
  /** Names the language in the title bar. A string is shown as it is. */
  languageLabel?: boolean | string;
  /** Adds a button that copies the code: of a session the commands, and of a change the new version. */
  copyButton?: boolean;
  /** Makes the button copy prompts, output and deleted lines too. */
  copyAll?: boolean;
  labels?: Labels;
}
