import type { CorpusFile } from "../corpus-tools/read";
import type { ScopedText } from "./reference";
import { roleOfScopes } from "./roles";
import { fitsSpan, spanOfScopes } from "./spans";
import type { Tokenizer } from "./tokenizers";

/** Every place where the reference expected one thing, and the tokens had one list of types. */
export interface Disagreement {
  description: string;
  count: number;
  firstAt: string;
}

export interface Score {
  /** The percentage of non-blank characters in the right one of comment, string and code. */
  spans: number;
  /** The percentage of keywords, numbers, names and the like that have a fitting type. */
  roles: number;
  /** Commonest first. Spans count characters, and roles count words. */
  disagreements: Record<Measure, Disagreement[]>;
}

export type Measure = "spans" | "roles";

class Tally {
  private total = 0;
  private wrong = 0;
  private readonly kinds = new Map<string, Disagreement>();

  add(agrees: boolean, explain: () => Omit<Disagreement, "count">): void {
    this.total++;
    if (agrees) return;
    this.wrong++;
    const miss = explain();
    const kind = this.kinds.get(miss.description) ?? { ...miss, count: 0 };
    kind.count++;
    this.kinds.set(kind.description, kind);
  }

  /** With nothing to score, as for roles in a diff, nothing is wrong. */
  get percent(): number {
    return 100 - (100 * this.wrong) / (this.total || 1);
  }

  get disagreements(): Disagreement[] {
    return [...this.kinds.values()].sort((a, b) => b.count - a.count);
  }
}

/** The types at each column of each line. */
function typeGrid({ name, code }: CorpusFile, tokenize: Tokenizer): (readonly string[])[][] {
  const lines = tokenize(code).map((line) => line.filter(({ empty }) => !empty));
  if (lines.map((line) => line.map(({ content }) => content).join("")).join("\n") !== code) {
    throw new Error(`The tokens of ${name} do not spell its text.`);
  }
  return lines.map((line) => line.flatMap(({ types, content }) => Array<typeof types>(content.length).fill(types)));
}

/** Compares a tokenizer with the reference, which has one entry for each file. */
export function score(files: readonly CorpusFile[], reference: readonly ScopedText[][], tokenize: Tokenizer): Score {
  const spans = new Tally();
  const roles = new Tally();

  files.forEach((file, index) => {
    const grid = typeGrid(file, tokenize);
    for (const { line, column, text, scopes } of reference[index] ?? []) {
      const check = (
        tally: Tally,
        offset: number,
        expected: string,
        fits: (types: readonly string[]) => boolean,
      ): void => {
        const types = grid[line]?.[column + offset] ?? [];
        tally.add(fits(types), () => ({
          description: `${expected} (${scopes.at(-1)}) got [${types.join(" ")}]`,
          firstAt: `${file.name}:${line + 1} ${JSON.stringify(text.trim().slice(0, 50))}`,
        }));
      };

      const span = spanOfScopes(scopes);
      if (span)
        for (const { index } of text.matchAll(/\S/g)) check(spans, index, span, (types) => fitsSpan(types, span));

      const role = roleOfScopes(scopes);
      const firstLetter = text.search(/\w/);
      if (role && firstLetter >= 0) check(roles, firstLetter, role.name, role.fits);
    }
  });

  return {
    spans: spans.percent,
    roles: roles.percent,
    disagreements: { spans: spans.disagreements, roles: roles.disagreements },
  };
}
