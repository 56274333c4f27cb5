import { allLanguages } from "@tintline/languages/all";
import { themes } from "@tintline/react";
import type { CSSProperties } from "react";

export const hidden = { table: { disable: true } };

export const prose: CSSProperties = { font: "14px/1.5 system-ui, sans-serif", overflowWrap: "anywhere" };

/** The controls that every ready-made component has. */
export const listingArgs = {
  language: "tsx",
  languages: allLanguages,
  theme: "tintlineDark",
  lineNumbers: false,
  startLine: 1,
  marks: "",
  wrap: false,
  tabSize: 4,
} as const;

export const blockArgs = { ...listingArgs, windowFrame: false, copyButton: false };

export const highlightArgTypes = {
  language: { control: "select", options: allLanguages.list() },
  languages: hidden,
  theme: { control: "select", options: Object.keys(themes) },
} as const;

export const listingArgTypes = {
  ...highlightArgTypes,
  startLine: { control: { type: "number", min: 0 } },
  tabSize: { control: { type: "range", min: 1, max: 8 } },
} as const;
