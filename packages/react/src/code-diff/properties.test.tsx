// @vitest-environment jsdom
import { cleanup, render } from "@testing-library/react";
import { createTwoFilesPatch } from "diff";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as samples from "../../../../stories/support/changes";
import { AWKWARD, fuzzing } from "../../../../test/fuzzing";
import { linesIn, linesInSight, sidesIn, textsIn } from "../../test/rendered-diff";
import { CodeDiff } from "../entries/diff";
import { MOST_WAITING_LINES } from "./follow-stream";

const PIECES = ["let a = 1;", "}", " ", "\t", "/*", "*/", "`", "<b>&amp;", "-- x", "++ y", "@@", "diff -", "\\ "];
const textOf = (pieces) =>
  fc
    .array(fc.constantFrom(...pieces, "\n", "\n", "\n", "\n"), { maxLength: 60, size: "max" })
    .map((all) => all.join(""));

/** Two texts that have much in common. */
const changeOf = (text) =>
  fc.array(fc.tuple(text, fc.constantFrom("before", "after", "both")), { maxLength: 5 }).map((parts) => {
    const without = (other) => parts.map(([part, side]) => (side === other ? "" : part)).join("");
    return { before: without("after"), after: without("before") };
  });

const anyChange = changeOf(textOf([...PIECES, ...AWKWARD]));
const settings = fc.record({
  view: fc.constantFrom("unified", "split"),
  context: fc.constantFrom(0, 1, 3, Infinity),
  compareLineEndings: fc.boolean(),
});

const linesOf = (text) => (text === "" ? [] : text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/));
const sidesOf = ({ before, after }) => ({ before: linesOf(before), after: linesOf(after) });

/** Renders with each set of props in turn, and returns what `read` finds each time. */
function readEach(steps, read) {
  const { container, rerender } = render(null);
  const found = steps.map((props) => {
    rerender(<CodeDiff theme={null} language="js" {...props} />);
    return read(container);
  });
  cleanup();
  return found;
}

const prefixesOf = (text, step) => [
  ...Array.from({ length: Math.ceil(text.length / step) }, (_, at) => text.slice(0, at * step)),
  text,
];

describe("both texts can be read back", () => {
  it("from two texts", () => {
    const property = fc.property(anyChange, settings, (change, props) => {
      expect(readEach([{ ...change, ...props }], sidesIn)).toEqual([sidesOf(change)]);
    });
    fc.assert(property, fuzzing(150));
  });

  it("from their patch", () => {
    const change = changeOf(textOf([...PIECES, "\r\n", "😀"])).filter(({ before, after }) => before !== after);
    const property = fc.property(change, settings, ({ before, after }, props) => {
      const patch = createTwoFilesPatch("a/x", "b/x", before, after, "", "", { context: 1e6 });
      expect(readEach([{ patch, ...props }], sidesIn)).toEqual([sidesOf({ before, after })]);
    });
    fc.assert(property, fuzzing(150));
  });

  it("at each step of a stream that may end there", () => {
    const property = fc.property(
      anyChange,
      settings,
      fc.integer({ min: 15, max: 60 }),
      ({ before, after }, props, step) => {
        const steps = prefixesOf(after, step).map((after) => ({ before, after, ...props }));
        expect(readEach(steps, sidesIn)).toEqual(steps.map(sidesOf));
      },
    );
    fc.assert(property, fuzzing(30));
  });
});

it("loses no line of any text that is given as a patch, streamed or not", () => {
  const header = fc.constantFrom(
    "@@ -1,2 +1 @@",
    "@@",
    "@@ -0,0 +1,9 @@",
    "diff --git a/x b/x",
    "--- a/x\n+++ b/x",
    "",
    "-- ",
    "\\ No",
  );
  const code = fc.constantFrom("+", "-", " ", "", "--- ", "\t").map((sign) => `${sign}#`);
  const property = fc.property(fc.array(fc.oneof(header, code), { size: "medium" }), (parts) => {
    // Directly under a file's first line, this would be its name.
    const patch = parts
      .map((part, at) => part.replace("#", `code${at};`))
      .join("\n")
      .replace(/^(diff .*|\+\+\+ .*)$/gm, "$1\n@@");
    const steps = [
      { patch },
      { patch: patch.slice(0, patch.length / 2), streaming: true },
      { patch, streaming: false },
    ];
    for (const text of readEach(steps, (root) => linesIn(root).join("\n")).toSpliced(1, 1)) {
      expect(text.match(/code\d+;/g)).toEqual(patch.match(/code\d+;/g));
    }
  });
  fc.assert(property, fuzzing(150));
});

it.each(["unified", "split"])("draws a patch that has streamed as one that came at once, in the %s view", (view) => {
  const lines = (sign, word) => Array.from({ length: 40 }, (_, at) => `${sign}call(${word}, ${at});\n`).join("");
  // The change crosses a chunk of rows, so its last lines mark words in rows that were drawn long before.
  const patch = `${samples.patch}--- a/x.js\n+++ b/x.js\n@@ -990,40 +990,40 @@\n${lines("-", "a")}${lines("+", "b")}`;
  const read = (root) => textsIn(root, "span, figcaption");
  const steps = prefixesOf(patch, 250).map((patch) => ({ patch, view, streaming: true }));
  expect(readEach([...steps, { patch, view, streaming: false }], read).at(-1)).toEqual(
    readEach([{ patch, view }], read)[0],
  );
});

describe("what is shown stays in place", () => {
  /** Each row in sight with its numbers, and each fold without its count. */
  const rowsIn = (root) =>
    textsIn(root, "figcaption, summary, .code-hunk-header, .token-line:not(details *)").map((row) =>
      row.replace(/^\d+ unchanged lines$/, "fold").replace(/(?:−\d+)?(?:\+\d+)?$|\n$/, ""),
    );

  /** Only the last row may change, and only by growing. */
  function expectGrowth(frames: string[][]) {
    frames.slice(1).forEach((rows, at) => {
      const old = frames[at];
      expect(
        rows
          .slice(0, old.length)
          .map((row, index) => (index === old.length - 1 ? row.slice(0, old[index].length) : row)),
      ).toEqual(old);
    });
  }

  const edited = fc.array(fc.constantFrom("keep", "keep", "keep", "keep", "keep", "change", "add", "drop"), {
    minLength: 20,
    maxLength: 40,
  });
  const changeFrom = (edits) => {
    const old = (at) => (at % 4 === 3 ? "}" : `const value${at} = compute(${at});`);
    const fresh = (edit, at) => ({ keep: [old(at)], change: [`other(${at});`], add: [old(at), "}"], drop: [] })[edit];
    return { before: `${edits.map((_, at) => old(at)).join("\n")}\n`, after: `${edits.flatMap(fresh).join("\n")}\n` };
  };

  it("while `after` is said to stream", () => {
    const property = fc.property(edited, fc.constantFrom(0, 1, 3), (edits, context) => {
      const { before, after } = changeFrom(edits);
      // More new lines than this in a row are shown before it is known what they replace.
      fc.pre(!new RegExp(`(?:(?!keep,keep,keep,)\\w+,){${MOST_WAITING_LINES / 2}}`).test(`${edits},`));
      expectGrowth(
        readEach(
          prefixesOf(after, 23).map((after) => ({ before, after, context, streaming: true })),
          rowsIn,
        ),
      );
    });
    fc.assert(property, fuzzing(10));
  });

  it("while `after` is seen to grow, with the old lines that it has not reached behind a fold", () => {
    const { before, after } = samples;
    const frames = readEach(
      prefixesOf(after, 5).map((after) => ({ before, after })),
      linesInSight,
    );
    // The first frame cannot know that more will come, and near the end the text may be whole.
    expectGrowth(frames.slice(1, after.indexOf("  toString") / 5));
    expect(frames[2]).toEqual([]);
    expect(frames.at(-1)).toEqual(readEach([{ before, after }], linesInSight)[0]);
  });

  it.each([
    ["the new text's", "a\n", "a\nbb\ncc"],
    ["the old text's", "a", "a\nbb\ncc\n"],
  ])("with no word of %s missing line break until the stream is over", (_, before, after) => {
    const steps = prefixesOf(after, 1).map((after) => ({ before, after, streaming: true }));
    const hasNote = readEach([...steps, { before, after, streaming: false }], (root) =>
      root.textContent.includes("No line break"),
    );
    expect(hasNote).toEqual([...steps.map(() => false), true]);
  });

  it("and ends as if it came at once, when the stream is said to be over", () => {
    const [before, after] = ["a\nb\nc\nd\ne\nf\ng\n", "a\nx\n"];
    const steps = [
      { before, after: "a", streaming: true },
      { before, after, streaming: true },
      { before, after, streaming: false },
    ];
    expect(readEach(steps, linesInSight).at(-1)).toEqual([" a", "-b", "-c", "-d", "-e", "-f", "-g", "+x"]);
  });

  it.each([
    ["git's patch", samples.patch],
    [
      "a patch with names alone",
      samples.patch.replace(/^(?:diff|index|simil|rename|new f|deleted|Binary|\\).*\n/gm, ""),
    ],
    ["a chat model's patch", samples.chatPatch],
  ])("while %s streams in, a character at a time", (_, patch) => {
    const lines = (root) =>
      textsIn(root, ".token-line, .code-hunk-header")
        .map((row) => row.replace(/\n.*/, ""))
        .filter((row) => !/^No changed|^Binary/.test(row));
    const frames = readEach(
      prefixesOf(patch, 1).map((patch) => ({ patch })),
      lines,
    );
    expectGrowth(frames);
    expect(frames.at(-1)).toEqual(readEach([{ patch }], lines)[0]);
  });
});
