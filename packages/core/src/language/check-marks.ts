import { warnOnce } from "../warn";
import { splitWords } from "../words";
import type { PlacedRule } from "./check-grammar";
import { failIn, quoteAll } from "./check-keys";
import type { Rule } from "./language";
import { innermostType } from "./rules";

const marksLeftBy = (rules: PlacedRule[]): Set<string> =>
  new Set(["start", "plain", ...rules.map(([rule]) => rule[2]?.mark ?? innermostType(rule) ?? "plain")]);

/** The marks that a rule names in `after` and `notAfter`. */
export const marksNamedBy = ([, , options]: Rule): string[] =>
  splitWords(`${options?.after ?? ""} ${options?.notAfter ?? ""}`);

/** Throws for a rule that can never match, since no rule leaves any of the marks in its `after`. */
export function checkMarks(rules: PlacedRule[]): void {
  const marks = marksLeftBy(rules);
  for (const [[, , options], place] of rules) {
    if (options?.after && !splitWords(options.after).some((mark) => marks.has(mark))) {
      failIn(place)(
        `it can never match, because no rule leaves the mark "${options.after}". The marks are ${quoteAll(marks)}`,
      );
    }
  }
}

/** Warns of each mark that a rule names and none leaves. It is no error, since the rest of such a rule still works. */
export function warnOfUnknownMarks(rules: PlacedRule[], excused: readonly string[] = []): void {
  const marks = marksLeftBy(rules);
  const passed = new Set([...marks, ...excused]);
  for (const [rule, place] of rules) {
    for (const mark of marksNamedBy(rule)) {
      if (passed.has(mark)) continue;
      passed.add(mark);
      warnOnce(`${place}: no rule leaves the mark "${mark}". Is it misspelt? The marks are ${quoteAll(marks)}.`);
    }
  }
}
