import { expect, test } from "vitest";
import { scopeTexts } from "./reference";
import { score } from "./score";
import { prismTokenizer } from "./tokenizers";

const files = [{ name: "a.py", code: "if a:\n\n    b = 12  # note" }];
const reference = await scopeTexts("python", [files[0].code]);
const allAs = (type: string) => (code: string) => code.split("\n").map((content) => [{ types: [type], content }]);

test("right tokens score 100", () => {
  expect(score(files, reference, prismTokenizer("python")!)).toMatchObject({ spans: 100, roles: 100 });
});

test("plain text loses the comment's 5 of 13 characters, the keyword and the number", () => {
  const { spans, roles, disagreements } = score(files, reference, allAs("plain"));
  expect(spans).toBeCloseTo((100 * 8) / 13);
  expect(roles).toBe(0);
  expect(disagreements.spans[0]).toEqual({
    count: 4,
    description: "comment (comment.line.number-sign.python) got [plain]",
    firstAt: 'a.py:3 "note"',
  });
});

test("tokens that change the text are an error", () => {
  expect(() => score(files, reference, (code) => allAs("plain")(code.toUpperCase()))).toThrow("a.py");
});
