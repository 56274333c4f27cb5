import { parseJsonc } from "@tintline/core/internal";
import { Fault, messageOf } from "../fault";
import { shown } from "./paths";
import { lineAt, readText } from "./read-text";

/** Reads JSON that may have comments and trailing commas. */
export async function readJson(file: string, encoding?: string): Promise<unknown> {
  const text = await readText(file, encoding);
  try {
    return parseJsonc(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? `:${lineAt(text, Number(position))}` : "";
    throw new Fault(`${shown(file)}${line} is not valid JSON: ${messageOf(error).replace(/\s+/g, " ")}`, {
      cause: error,
    });
  }
}
