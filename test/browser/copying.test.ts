import { afterAll, afterEach, beforeAll, expect, it } from "vitest";
import { readClipboard, startSite } from "./harness";

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => void (site = await startSite(new URL("./fixtures/copying.tsx", import.meta.url))));
afterEach(() => site.closePages());
afterAll(() => site.close());

const HEREDOC = "cat <<EOF > a.md\n# Title\n\n> quoted\nEOF";
const MARKDOWN = "# Setup\n\n```bash\n$ npm i\nadded 1\n```";

it("puts on the clipboard what the reader means to paste", async () => {
  const fences = [
    ["console", `$ cat clean.sh\n# rm -rf build\n$ ${HEREDOC}`, `cat clean.sh\n${HEREDOC}`],
    ["md", MARKDOWN, MARKDOWN],
    ["diff-py", "def f():\n    x = 1\n-   return 1\n+   return 2", "def f():\n    x = 1\n    return 2"],
    ["js", "return/* [!code ++] */x; // [!code focus] // [!code hl]", "return x;"],
    ["ansi", "get 10%\r\x1b[Kget \x1b[32m100%\x1b[0m\nkey \x1b[8mabc\x1b[0m.", "get 100%\nkey    ."],
  ];
  const patch = "--- a/f.py\n+++ b/f.py\n@@ -1,1 +1,1 @@\nif a:\n-    b\n+    c\n\nOnly in b: extra.py\n";
  const { page, messages } = await site.open("Copyable", { props: { fences, patch } });
  for (const [at, wanted] of [...fences.map((fence) => fence[2]), "if a:\n    c"].entries()) {
    await page.locator(`#block-${at} button`).click();
    await expect.poll(() => readClipboard(page)).toBe(wanted);
  }
  expect(messages).toEqual([]);
});
