// Output can look like a prompt. A session has one kind of prompt, unless a command changes it.
import { HEREDOC, type Prompt, type SessionLine } from "./session-lines";

/** Other signs, such as `>` and `...`, are told from output by the grammar. */
const SHELL_SIGN = /^(?:└─)?[$#%❯➜λ»]$/;

const SUDO = /^(?:sudo|doas)(?: -\w*u [^-\s]\S*| -[-\w]+)*(?: |$)/;

/** Commands that begin or end a shell, as they read after any `sudo`. */
const CHANGES_PROMPT = [
  /^(?:su|(?:arch-)?chroot|nsenter|nix-shell|wsl|telnet|mosh|exit|logout)(?: (?!(?:.* )?-c )|$)/,
  /^(?:exec )?(?:\/\S+\/)?(?:(?:ba|z|k|fi)?sh|pwsh|powershell|cmd)(?: -[-\w]+)*$/,
  /^ssh(?: -\w*[bDFiJLlopR] [^-\s]\S*| -\S+)* [^-\s]\S*(?: -\w \S+)*$/,
  /^(?:docker|podman|kubectl|oc|lxc) .*(?: -it| -ti| -i -t|attach |[ /](?:ba)?sh$)/,
  /^(?:adb|vagrant|minikube|multipass|poetry|pipenv|gcloud compute) (?:ssh|shell)\b/,
  /^(?:export )?PS1=/,
];

/** Commands whose output is someone's text, which may quote any prompt. */
const PRINTS_TEXT = /^(?:cat|head|tail|less|more|grep|history|type|curl|echo|git (?:log|show))\b[^>]*$/;

const HEREDOC_PROMPT = /^(?:heredoc)?>(?: |$)/;

const QUESTION = /^\s*[?◆]|[:?›…»)]\s*$/;
const MOST_CHOICES = 50;

const isSame = (a: Prompt, b: Prompt): boolean =>
  a.sign === b.sign && a.indent === b.indent && a.hasPlace === b.hasPlace;

const isBareRoot = ({ sign, hasPlace }: Prompt): boolean => sign === "#" && !hasPlace;

/** Whether a line is the chosen one among answers that line up under a question, or Yarn's echo of a script. */
function isPrinted(lines: readonly SessionLine[], at: number): boolean {
  const { sign, hasPlace } = lines[at]?.prompt as Prompt;
  if (sign === "$") return /^yarn run v\d/.test(lines[at - 1]?.text ?? "");
  if (sign !== "❯" || hasPlace) return false;
  const column = lines[at]?.text.replace(sign, " ").search(/\S/);
  const isChoice = (index: number): boolean => column !== -1 && lines[index]?.text.search(/\S/) === column;
  let above = at - 1;
  while (isChoice(above) && at - above < MOST_CHOICES) above--;
  const question = lines[above];
  return !!question && !question.prompt && QUESTION.test(question.text) && (above < at - 1 || isChoice(at + 1));
}

/** A bare `#` also begins a comment, so it is the first prompt only if there is no other, or if root calls `su`. */
function firstPrompt(lines: readonly SessionLine[]): Prompt | undefined {
  const isSure = ({ prompt, typed = "" }: SessionLine, at: number): boolean =>
    !!prompt && !isPrinted(lines, at) && (isBareRoot(prompt) ? typed.startsWith("su ") : true);
  const isRoot = ({ prompt, isComment }: SessionLine): boolean => !!prompt && isBareRoot(prompt) && !isComment;
  const sure = lines.find(isSure);
  const root = lines.find(isRoot);
  // A `>` after root's prompt goes on from its command.
  const isSecond = root && sure?.prompt?.sign === ">" && lines.indexOf(root) < lines.indexOf(sure);
  return ((isSecond ? root : sure) ?? root)?.prompt;
}

/** Makes a function that is given each prompt's line in turn, and says whether it is one that was typed at. */
function createPromptJudge(lines: readonly SessionLine[], first: Prompt): (at: number) => boolean {
  /** Of the shells that are running, the innermost last. */
  const prompts = [first];
  let mayChange = false;
  let isPrinting = false;

  function accepts(prompt: Prompt, at: number): boolean {
    const current = prompts.at(-1) as Prompt;
    if (isPrinted(lines, at)) return false;
    // The comments of a file that root prints begin at once, or follow one another.
    if (isPrinting && isBareRoot(prompt) && /^\s*#/.test(lines[at - 1]?.text ?? "")) return false;
    if (mayChange || isSame(prompt, current)) return true;
    const hasMoved = prompt.hasPlace && prompt.sign === current.sign;
    return !isPrinting && (hasMoved || prompts.some((outer) => isSame(outer, prompt)));
  }

  return (at) => {
    const { prompt, typed = "" } = lines[at] as SessionLine;
    if (!prompt || !accepts(prompt, at)) return false;
    const known = prompts.findIndex((each) => isSame(each, prompt));
    if (known < 0) prompts.push(prompt);
    else prompts.length = known + 1;
    const written = (typed.replace(/ #.*/, "").split(/;|&&/).at(-1) as string).trim();
    const command = written.replace(SUDO, "");
    mayChange = command ? CHANGES_PROMPT.some((pattern) => pattern.test(command)) : written !== "";
    isPrinting = PRINTS_TEXT.test(command) && !HEREDOC.test(command);
    return true;
  };
}

/** Makes a function that gives the lines of the heredoc that a line opens, with its last. They are text, whatever they hold. */
function createHeredocFinder(lines: readonly SessionLine[]): (at: number) => string[] {
  const words = lines.map(({ text }) => text.replace(HEREDOC_PROMPT, "").trim());
  const goesOn = (line: SessionLine | undefined): boolean =>
    !!line && (!line.text || (line.typed !== undefined && (line.prompt?.sign ?? ">") === ">"));
  const lastPlaces = new Map(words.map((word, at) => [word, at]));
  return (at) => {
    const [, word = ""] = HEREDOC.exec(lines[at]?.typed ?? "") ?? [];
    if (!word) return [];
    const isClosed = (lastPlaces.get(word) ?? 0) > at;
    let end = isClosed ? words.indexOf(word, at + 1) + 1 : at + 1;
    // One that is cut off, or is no heredoc at all, reaches as far as the grammar sees the command go on.
    if (!isClosed) while (goesOn(lines[end])) end++;
    while (end > at + 1 && !lines[end - 1]?.text) end--;
    const body = lines.slice(at + 1, end).map(({ text }) => text);
    // The shell writes its prompt before every line or none. The closer is indented only if the whole session is.
    const indent = isClosed ? body.at(-1)?.search(/[^ ]/) : 0;
    const margin = body.every((text) => !text || HEREDOC_PROMPT.test(text))
      ? HEREDOC_PROMPT
      : RegExp(`^ {0,${indent}}`);
    return body.map((text) => text.replace(margin, ""));
  };
}

/** What was typed in a session. */
export function sessionCommands(lines: readonly SessionLine[]): string[] {
  const first = firstPrompt(lines);
  if (!first) return [];
  const isTypedAt = createPromptJudge(lines, first);
  const heredocAt = createHeredocFinder(lines);
  const commands: string[] = [];
  /** After output that looked like a prompt, the grammar may take more output for the rest of a command. */
  let trustsGrammar = true;
  let blanks = 0;

  for (let at = 0; at < lines.length; at++) {
    const { text, prompt, typed } = lines[at] as SessionLine;
    if (prompt && (prompt.hasPlace || SHELL_SIGN.test(prompt.sign))) trustsGrammar = isTypedAt(at);
    else if (prompt?.sign === first.sign) trustsGrammar = true;
    if (typed !== undefined && trustsGrammar) {
      // Empty lines belong to a command only if it goes on after them, as a quoted text does.
      for (; !prompt && blanks > 0; blanks--) commands.push("");
      commands.push(typed);
      const body = heredocAt(at);
      for (const line of body) commands.push(line);
      trustsGrammar = !lines
        .slice(at + 1, at + 1 + body.length)
        .some((line) => line.prompt && line.prompt.sign !== ">");
      at += body.length;
    }
    blanks = text ? 0 : blanks + 1;
  }
  while (commands.at(-1) === "") commands.pop();
  return commands;
}
