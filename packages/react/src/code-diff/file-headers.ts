import { sharedLength } from "@tintline/core/internal";
import type { FileChange } from "./change";

type Names = [oldName: string | undefined, newName: string | undefined];

const NO_FILE = "/dev/null";

/** Git's `a/` and `b/`, and those of `diff.mnemonicPrefix`. */
const PREFIX = /^[abciow12]\//;

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Git quotes an unusual name as C would, with UTF-8 bytes in octal. */
function unquote(name: string): string {
  if (!/^".*"$/.test(name)) return name;
  return name.slice(1, -1).replace(/((?:\\[0-7]{3})+)|\\(.)/g, (_all, octal: string | undefined, letter: string) => {
    if (!octal) return ESCAPES[letter] ?? letter;
    const bytes = octal.match(/\d+/g)?.map((digits) => parseInt(digits, 8));
    return new TextDecoder().decode(Uint8Array.from(bytes ?? []));
  });
}

const withoutFolder = (path: string): string => path.slice(path.indexOf("/") + 1);

/** Git's longest path, twice. */
const LONGEST_PAIR = 8192;

/** The one file that both paths of a `diff --git` line name, whatever their prefixes and blanks. */
function sharedName(pair: string): string | undefined {
  for (const { index } of pair.length > LONGEST_PAIR ? [] : pair.matchAll(/ /g)) {
    const [first, second] = [unquote(pair.slice(0, index)), unquote(pair.slice(index + 1))];
    if (first === second) return first;
    if (withoutFolder(first) === withoutFolder(second)) return withoutFolder(first);
  }
  return undefined;
}

/** The path that two names end in. */
function sharedEnd(names: Names): string {
  const [first = [], second = []] = names.map((name) => name?.split("/").reverse());
  return first.slice(0, sharedLength(first, second)).reverse().join("/");
}

/** A folder may be called `a`, so two names have prefixes only if those differ. */
function withoutPrefixes(names: Names): Names {
  const [first, second] = names.map((name) => PREFIX.exec(name ?? "")?.[0]);
  if (first === second) return names;
  return names.map((name) => name?.replace(first && second ? PREFIX : /^[ab]\//, "")) as Names;
}

/** What a file's header lines say of it. */
export function readHeaders(headers: readonly string[]): Omit<FileChange, "hunks"> {
  const find = (pattern: RegExp): string | undefined => headers.map((line) => pattern.exec(line)?.[1]).find(Boolean);
  const findName = (pattern: RegExp): string | undefined => {
    const name = find(pattern);
    return name && unquote(name.trim());
  };
  // A date may follow a name. Its tab becomes blanks where a patch is copied from a terminal.
  const marked = [/^--- (.+?)(?:\t| \d{4}-\d\d-\d\d |$)/, /^\+\+\+ (.+?)(?:\t| \d{4}-\d\d-\d\d |$)/].map(
    findName,
  ) as Names;
  const gitPair = find(/^diff --git (.+)/) ?? "";
  // `diff -r` compares files of one name in two folders.
  const inFolders = find(/^diff(?: -\S+)* (-[a-zA-Z]*r|--recursive)/) && sharedEnd(marked);
  const only = inFolders || (findName(/^(?:diff --(?:cc|combined)|Index:) (.+)/) ?? sharedName(gitPair));
  const gitNames = /^(".*"|\S+) (.+)/.exec(gitPair)?.slice(1).map(unquote) as Names | undefined;
  const given = withoutPrefixes(marked.some(Boolean) ? marked : (gitNames ?? marked));
  const oldName = findName(/^(?:rename|copy) from (.+)/) ?? only ?? given[0];
  const newName = findName(/^(?:rename|copy) to (.+)/) ?? only ?? given[1] ?? oldName;

  const isBinary = !!find(/^(Binary files|GIT binary) /);
  if (marked[0] === NO_FILE || find(/^(new file) /)) return { name: newName, status: "newFile", isBinary };
  if (marked[1] === NO_FILE || find(/^(deleted file) /)) return { name: oldName, status: "deletedFile", isBinary };
  const [oldMode, newMode] = [find(/^old mode (\d+)/), find(/^new mode (\d+)/)];
  return {
    name: newName,
    oldName: oldName === newName ? undefined : oldName,
    modeChange: oldMode && newMode && `${oldMode} \u2192 ${newMode}`,
    isBinary,
  };
}
