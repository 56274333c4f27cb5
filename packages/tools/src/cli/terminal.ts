import path from "node:path";
import { toAnsi } from "@tintline/core";
import { Option } from "commander";
import { writeFiles } from "../files/write-files";

/** Messages quote users' files, whose control characters must not drive the terminal. */
const defused = (text: string): string => toAnsi(text, { language: "text", theme: null });

export const report = (message: string): void => void process.stderr.write(`${defused(message)}\n`);

export const warn = (message: string): void => report(`tintline: ${message}`);

export const outFlag = (): Option => new Option("-o, --out <file>", "writes to a file instead of standard output");

export async function print(text: string, file?: string): Promise<void> {
  if (file) await writeFiles([[path.resolve(file), Buffer.from(text)]]);
  else process.stdout.write(text);
}
