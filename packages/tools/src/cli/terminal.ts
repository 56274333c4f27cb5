import { stat, writeFile } from "node:fs/promises";
import { toAnsi } from "@tintline/core";
import { Option } from "commander";
import { realPath } from "../files/paths";
import { type Input, protectInputs } from "../files/protect-inputs";
import { writeFiles } from "../files/write-files";

/** Messages quote users' files, whose control characters must not drive the terminal. */
const defused = (text: string): string => toAnsi(text, { language: "text", theme: null });

export const report = (message: string): void => void process.stderr.write(`${defused(message)}\n`);

export const warn = (message: string): void => report(`tintline: ${message}`);

export const outFlag = (): Option => new Option("-o, --out <file>", "writes to a file instead of standard output");

/** Writes to standard output, or to `file`, unless that is one of the `inputs`. */
export async function print(text: string, file?: string, inputs: Iterable<Input> = []): Promise<void> {
  if (!file) return void process.stdout.write(text);
  protectInputs(inputs, [file]);
  const old = await stat(file).catch(() => undefined);
  // `writeFiles` would put a regular file in the place of a pipe or a device, such as /dev/stdout.
  if (old && !old.isFile() && !old.isDirectory()) await writeFile(file, text);
  else await writeFiles([[realPath(file), Buffer.from(text)]]);
}
