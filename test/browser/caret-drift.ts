import type { Page } from "playwright-core";

/** A point on one side of a character's middle, and the offset that a caret placed there must have. */
interface Aim {
  x: number;
  y: number;
  offset: number;
}

declare const characters: { label: string; isLateInLine: boolean; aims(): Aim[] | undefined }[];

const MOST_CLICKS = 30;

/** Lists the characters of the highlighted text as `window.characters`, and returns what is wrong with the whole. */
function listCharacters(): string[] {
  const input = document.querySelector("textarea");
  const box = document.querySelector("pre");
  const all: typeof characters = ((window as any).characters = []);

  function aimsAt(node: Text, index: number, offset: number): Aim[] | undefined {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + 1);
    // At the start of a row, WebKit also gives an empty box at the end of the row before.
    const boxOf = () => Array.from(range.getClientRects()).findLast(({ width }) => width > 0);
    const first = boxOf();
    if (!first) {
      // WebKit lays out skipped colours only once they are in sight.
      node.parentElement.closest(".code-editor-colors").scrollIntoView({ block: "nearest" });
      return undefined;
    }
    box.scrollBy(first.left - 200, first.top - box.getBoundingClientRect().top - 100);
    const { left, top, bottom, width } = boxOf();
    return [
      { x: left + width / 2 - 1.5, y: top + 2, offset },
      { x: left + width / 2 + 1.5, y: bottom - 2, offset: offset + 1 },
    ];
  }

  let offset = 0;
  for (const line of document.querySelectorAll(".token-line")) {
    const lineStart = offset;
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode as Text;
      if (node.parentElement.ariaHidden) continue;
      for (const { index } of node.data.matchAll(/[!-~一-龥](?!\p{M})/gu)) {
        const at = offset + index;
        const label = `${at}: ${node.data.slice(index, index + 9)}`;
        all.push({ label, isLateInLine: at - lineStart > 20, aims: () => aimsAt(node, index, at) });
      }
      offset += node.length;
    }
  }
  if (offset !== input.value.length + 1) return ["the texts differ"];
  return input.scrollHeight > input.clientHeight + 1 || input.scrollWidth > input.clientWidth ? ["overflow"] : [];
}

function askAboutEach(): string[] {
  const input = document.querySelector("textarea");
  const isMissed = ({ x, y, offset }: Aim) => {
    const caret = document.caretPositionFromPoint(x, y);
    return caret?.offsetNode !== input || caret.offset !== offset;
  };
  return characters.filter(({ aims }) => aims().some(isMissed)).map(({ label }) => label);
}

async function clickAt({ mouse }: Page, x: number, y: number): Promise<void> {
  await mouse.move(x, y);
  await mouse.down();
  await mouse.up();
}

/** Drift adds up along a line and down the text, so half of the clicks are late in long lines and half anywhere. */
async function clickOnSome(page: Page): Promise<string[]> {
  // A scrollbar lies over the last characters of a row, and would take the click.
  await page.locator("pre").evaluate((box) => void (box.style.overflow = "hidden"));
  const chosen = await page.evaluate((count) => {
    const all = [...characters.keys()];
    const spread = (among) =>
      Array.from({ length: count }, (_, at) => among[Math.ceil(((at + 1) * among.length) / count) - 1]);
    return [...spread(all.filter((at) => characters[at].isLateInLine)), ...spread(all)];
  }, MOST_CLICKS / 2);
  const drift: string[] = [];
  for (const [turn, at] of chosen.entries()) {
    await page.waitForFunction(`characters[${at}].aims() !== undefined`);
    const { label, aims } = await page.evaluate(
      (at) => ({ label: characters[at].label, aims: characters[at].aims() }),
      at,
    );
    const { x, y, offset } = aims[turn % 2];
    // A click on the page's margin comes between, or two in one place would select a word.
    await clickAt(page, 2, 2);
    await clickAt(page, x, y);
    const caret = await page.evaluate(() => document.querySelector("textarea").selectionStart);
    if (caret !== offset) drift.push(`${label}, but the caret is at ${caret}`);
  }
  return drift;
}

/** The first few characters of an editor's highlighted text at which its textarea has some other place. */
export async function findDrift(page: Page): Promise<string[]> {
  const faults = await page.evaluate(listCharacters);
  const canAsk = await page.evaluate(() => "caretPositionFromPoint" in document);
  return [...faults, ...(await (canAsk ? page.evaluate(askAboutEach) : clickOnSome(page)))].slice(0, 5);
}
