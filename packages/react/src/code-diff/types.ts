import type { ReactNode } from "react";
import type { FrameOptions, Labels, ListingOptions, RootAttributes } from "../code-block/types";
import type { HighlightSettings } from "../highlight/types";
import type { ReviewOptions } from "./review";

/** The words that a diff shows and announces. */
export interface DiffLabels extends Pick<Labels, "copy" | "copied" | "copyFailed" | "collapsed"> {
  /** "Added line {number}", for screen readers. */
  addedLine?: string;
  /** "Removed line {number}", for screen readers. */
  removedLine?: string;
  /** "{count} unchanged lines", on a fold. */
  unchanged?: string;
  /** "Change at line {number}", which names the buttons of a hunk for screen readers. */
  hunk?: string;
  /** "No line break at the end" */
  noFinalBreak?: string;
  /** "new", after a file's name. */
  newFile?: string;
  /** "deleted" */
  deletedFile?: string;
  /** "Binary file" */
  binaryFile?: string;
  /** "No changed lines" */
  noChanges?: string;
}

/** What to compare, and how. */
export interface ChangeOptions {
  /** The old text. */
  before?: string | null;
  /** The new text. */
  after?: string | null;
  /** A unified patch of one file or several, in the place of `before` and `after`. */
  patch?: string | null;
  /** Counts CRLF against LF as a change. */
  compareLineEndings?: boolean;
  /** Whether more of `after` or `patch` is to come. If it is left out, a text that grows is taken to be streaming. */
  streaming?: boolean;
}

/** How the files of a change are shown. */
export interface DiffSettings<Name extends string = never>
  extends
    HighlightSettings<Name>,
    Pick<ListingOptions, "unstyled" | "classNames" | "wrap" | "tabSize" | "eager">,
    Pick<FrameOptions, "windowFrame" | "languageLabel" | "copyButton" | "header" | "actions" | "icons"> {
  /** Unified by default, and wherever there is no room for two sides. */
  view?: "unified" | "split";
  /** How many unchanged lines stay in sight around a change, 3 by default. `Infinity` folds nothing. */
  context?: number;
  /** `true` by default. */
  lineNumbers?: boolean;
  /** Shown above the code. A file's name there also gives the language. */
  title?: ReactNode;
  labels?: DiffLabels;
}

export type DiffProps<Name extends string = never> = ChangeOptions &
  ReviewOptions &
  DiffSettings<Name> &
  RootAttributes;
