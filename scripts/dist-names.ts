// Where an entry lies in `dist`, without its extension.

/** `./virtual/lite` is `virtual-lite`. */
export const entryName = (subpath: string): string =>
  subpath === "." ? "index" : subpath.slice("./".length).replaceAll("/", "-");

export const serverEntryName = (subpath: string): string => `${entryName(subpath)}-server`;

/** The folder for `./themes/*` is `themes`. */
export const collectionFolder = (subpath: string): string => subpath.slice("./".length, -"/*".length) || "collection";
