import type { TextareaHTMLAttributes } from "react";
import type { ListingOptions } from "../code-block/types";

type TextareaAttributes = Omit<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  "children" | "cols" | "dangerouslySetInnerHTML" | "defaultValue" | "dir" | "rows" | "value" | "wrap"
>;

export interface EditModeEvents {
  /** Tab now indents: the editor got the focus, or Enter, a click or typing followed Escape. */
  onEnterEditMode?: () => void;
  /** Tab now moves on: Escape was pressed, or the editor lost the focus. */
  onExitEditMode?: () => void;
}

/** `className`, `style` and `hidden` go to the box around the editor, and all other attributes to its textarea. */
export interface CodeEditorProps<Name extends string = never>
  extends Omit<ListingOptions<Name>, "collapse" | "notes" | "eager">, EditModeEvents, TextareaAttributes {
  /** The code of a controlled editor. */
  value?: string;
  /** Another name for `value`, as the other components have it. */
  code?: string | null;
  /** The code that an uncontrolled editor starts with, and goes back to when its form is reset. */
  defaultValue?: string;
  /** Gets the new code, whose lines end in LF. `onChange` gets the event. */
  onValueChange?: (code: string) => void;
  /** The width of a tab and of one level of indentation, 2 by default. */
  tabSize?: number;
  /** Set to `false` to indent with tabs. */
  insertSpaces?: boolean;
}
