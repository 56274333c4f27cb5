import { at, Fault, mapAll } from "../fault";
import { shown } from "../files/paths";
import type { Settings } from "../settings/settings";
import { attributesOf, findIncludes, TAG } from "./find-includes";
import { readPage } from "./page-text";
import { renderInclude } from "./render-include";

export const isPage = (file: string): boolean => /\.html?$/i.test(file);

/** Replaces the includes of the page that lies at `file`, and keeps every other byte. */
export async function expandPage(
  page: Buffer,
  file: string,
  settings: Settings,
  finish: (html: string) => string = (html) => html,
): Promise<Buffer> {
  const { units, bytesPerUnit, decode, encode } = readPage(page);
  const slice = (from: number, to = Infinity): Buffer => page.subarray(from * bytesPerUnit, to * bytesPerUnit);
  const pieces: Buffer[] = [];
  let done = 0;
  await mapAll(findIncludes(units), ({ line, start, startTagEnd, end }) =>
    at(`${shown(file)}:${line}`, async () => {
      if (end === undefined) throw new Fault(`<${TAG}> is never closed. Add </${TAG}>.`);
      const html = await renderInclude(attributesOf(decode(slice(start, startTagEnd))), file, settings);
      pieces.push(slice(done, start), encode(finish(html)));
      done = end;
    }),
  );
  return done ? Buffer.concat([...pieces, slice(done)]) : page;
}
