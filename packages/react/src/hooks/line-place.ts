import type { Side } from "../code-diff/change";

/** A line, by the number that is shown beside it. */
export interface LinePlace {
  line: number;
  /** In a diff. `"after"` by default. */
  side?: Side;
  /** In a patch, the name of its file. */
  file?: string;
}

/** What a search goes through. */
export interface SearchedLines {
  texts: string[];
  /** In a diff, where each of them is. */
  places?: LinePlace[];
}

/** Private: how a diff hands its lines to the plugin of a search, which has none of the code that compares texts. */
export interface DiffReader {
  readDiff?(linesFor: (code?: string | null) => SearchedLines): void;
}
