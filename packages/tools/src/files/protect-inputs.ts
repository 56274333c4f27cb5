import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { Fault } from "../fault";
import { shown } from "./paths";

/** A path, or the descriptor of an open file, such as standard input. */
export type Input = string | number;

/** The same for every path to one file: through links, or in another letter case. Only regular files have one. */
function identityOf(file: Input): string | undefined {
  let stats: BigIntStats;
  try {
    stats = typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    // The code that reads or writes the file reports the cause.
    return undefined;
  }
  return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Throws if writing these files would overwrite one that they were made from. */
export function protectInputs(inputs: Iterable<Input>, outputs: Iterable<string>): void {
  const read = new Set(Array.from(inputs, identityOf));
  for (const output of outputs) {
    const identity = identityOf(output);
    if (identity && read.has(identity)) {
      throw new Fault(`${shown(output)} is also an input, and would be overwritten. Write to another place.`);
    }
  }
}
