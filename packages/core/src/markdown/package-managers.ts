import { infoOfFence, type MdastLike } from "./mdast";
import { readItems } from "./meta-items";

/** The default export of `npm-to-yarn`. */
export type ConvertCommand = (command: string, to: "pnpm" | "yarn" | "bun") => string;

const TABS = [["npm"], ["pnpm", "pnpm"], ["Yarn", "yarn"], ["Bun", "bun"]] as const;

/** A comment, or a command up to the next operator. Quotes and continued lines stay within it. */
const COMMENT_OR_COMMAND = /#.*|(?:\\\n|"[^"\n]*"|'[^'\n]*'|(?<=\S)#|[^\n&|;#])+/g;
/** What may stand before the program's name: a prompt, `sudo` and variables. */
const BEFORE_NPM = /^\s*(?:(?:[$>]|sudo|\w+=\S*) +)*(?=np[mx](?:\s|$))/;
const CONTINUATION = /\\\n[ \t]*/g;
const STAND_IN = "\uE000";

/** `npm-to-yarn` rewrites "npm" wherever it stands, also in a comment or in "pnpm", so it gets one command at a time. */
function convertScript(script: string, convert: (command: string) => string): string {
  return script.replace(COMMENT_OR_COMMAND, (text) => {
    const before = BEFORE_NPM.exec(text)?.[0];
    if (before === undefined) return text;
    const command = text.slice(before.length).trimEnd();
    const continuations = command.match(CONTINUATION) ?? [];
    const converted = convert(command.replace(CONTINUATION, `${STAND_IN} `));
    // For a command with no counterpart it adds a line of comment, which would swallow what follows an `&&`.
    if (converted.includes("\n")) return text;
    const restored = converted.replace(/\uE000 ?/g, () => continuations.shift() ?? "");
    return before + restored + text.slice(before.length + command.length);
  });
}

/** A fence for each package manager, if this one is marked as Docusaurus, Nextra or Fumadocs mark it. */
export function packageManagerFences(fence: MdastLike, convert: ConvertCommand): MdastLike[] | undefined {
  if (fence.type !== "code") return;
  const words = readItems(infoOfFence(fence)).flatMap(({ key, delimiter, value }) => (key || delimiter ? [] : value));
  const namesNoShell = /^(?:package-install|npm|npm2yarn)$/.test(fence.lang ?? "");
  if (!namesNoShell && !words.includes("npm2yarn")) return;

  const written = String(fence.value).replaceAll("\r\n", "\n");
  const isListOfPackages = fence.lang === "package-install" && !/^(?:\$ )?np[mx] /m.test(written);
  const script = isListOfPackages ? written.replace(/(?<!\\\n)^(?=[^\s#])/gm, "npm install ") : written;
  // Nextra and Docusaurus would make tabs of each tab if the word stayed.
  const meta = fence.meta?.replace(/(?<!\S)npm2yarn(?!\S)/, "").trim() ?? "";
  return TABS.map(([label, manager]) => ({
    ...fence,
    lang: namesNoShell ? "bash" : fence.lang,
    meta: `tab="${label}" ${meta}`.trim(),
    value: manager ? convertScript(script, (command) => convert(command, manager)) : script,
  }));
}
