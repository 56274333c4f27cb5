import { shown } from "./files/paths";

/** A mistake in what the user gave. Its name tells a bundler's user whose message it is. */
export class Fault extends Error {
  override name = "TintlineError";
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "is not open to this user",
  ELOOP: "is a loop of links",
};

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", path } = error as NodeJS.ErrnoException;
  const cause = Object.hasOwn(SYSTEM_CAUSES, code) ? SYSTEM_CAUSES[code] : undefined;
  return cause && path ? `${shown(path)} ${cause}.` : error.message.replace(/^Tintline: /, "");
}

/** Runs `work`, and puts `place`, such as a file and a line, before the message of whatever it throws. */
export async function at<Result>(place: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Fault(`${place}: ${messageOf(error)}`, { cause: error });
  }
}

/** Like mapping in turn, but goes on after a failure, so that one run reports every mistake. */
export async function mapAll<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const messages: string[] = [];
  for (const item of items) {
    await work(item).then(
      (result) => results.push(result),
      (error: unknown) => messages.push(messageOf(error)),
    );
  }
  if (messages.length) throw new Fault(messages.join("\n"));
  return results;
}
