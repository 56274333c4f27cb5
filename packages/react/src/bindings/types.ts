export type { Language, Languages, Line, Plugin, Registry, Theme, Token } from "@tintline/core";
export type {
  LineInputProps,
  LineOutputProps,
  RenderProps,
  TokenInputProps,
  TokenOutputProps,
} from "../highlight/types";
export type { ClassNames, HeaderProps, Labels } from "../code-block/types";
export type { CopyButtonProps } from "../copy/types";
