import type { CopyButtonParts, CopyState, Labels } from "@tintline/core/internal";
import type { ButtonHTMLAttributes, ReactNode } from "react";
import type { HighlightOptions } from "../highlight/types";

/** What a copy button shows in each state. */
export interface CopyIcons {
  copy?: ReactNode;
  copied?: ReactNode;
  failed?: ReactNode;
}

/** A function is called on the click. */
export type CopyText = string | (() => string);

/** What a block gives to the buttons in its header. */
export interface CopySource {
  text: CopyText;
  parts: CopyButtonParts;
  icons?: CopyIcons;
}

/** What `useCopy` returns. */
export interface Copy {
  /** Resolves to whether the text reached the clipboard. */
  copy(): Promise<boolean>;
  /** Goes back to `"idle"` two seconds after copying. */
  state: CopyState;
  /** Whether `state` is `"copied"`. */
  copied: boolean;
}

export interface CopyControlProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** What to copy, as it is. In a block's `header` or `actions`, that block's text by default. */
  text?: CopyText;
  icons?: CopyIcons;
  labels?: Pick<Labels, "copy" | "copied" | "copyFailed">;
  /** Gives the button no inline style. */
  unstyled?: boolean;
}

/** The props of `CopyButton`. With `code`, it copies what a block of that code would. */
export interface CopyButtonProps
  extends CopyControlProps, Pick<HighlightOptions, "code" | "language" | "languages" | "plugins"> {}
