const PROMPT = /^\s*\$(?: |$)/;

/** An escape, a quote, a comment, a heredoc's start, a bracket, or a word that opens or closes a compound command. */
const PIECE =
  /\\.|["']|(?<!\S)#|(?<!<)<<-? ?(["']?)([A-Za-z_]\w*)\1|[(){}]|(?<=(?:^|[;&|]|do|then) {0,40})\b(?:if|for|while|until|case|fi|done|esac)(?![\w=-])/g;

/** What a command has left open at the end of a line. */
interface Open {
  quote?: string;
  heredoc?: string;
  depth: number;
  /** Whether the line ends in a backslash, a pipe or `&&`. */
  continues?: boolean;
}

function readLine(text: string, open: Open): void {
  if (open.heredoc !== undefined) {
    if (text.trim() === open.heredoc) open.heredoc = undefined;
    return;
  }
  const pieces = new RegExp(PIECE);
  let end = text.length;
  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    const [piece, , heredoc] = match;
    if (open.quote !== undefined) {
      if (piece === open.quote) open.quote = undefined;
      // Within quotes, only a backslash between double ones hides what follows it.
      if (open.quote !== '"' || !piece.startsWith("\\")) pieces.lastIndex = match.index + 1;
    } else if (piece === '"' || piece === "'") open.quote = piece;
    else if (piece === "#") {
      end = match.index;
      break;
    } else if (heredoc) open.heredoc = heredoc;
    else if (/^(?:[)}]|fi|done|esac)$/.test(piece)) open.depth--;
    else if (!piece.startsWith("\\")) open.depth++;
  }
  open.continues = /(?:[\\|]|&&)$/.test(text.slice(0, end).trimEnd());
}

const isOpen = ({ quote, heredoc, depth, continues }: Open): boolean =>
  Boolean(quote || heredoc || continues) || depth > 0;

/**
 * The commands of shell code that is written as a session, with `$ ` before each. It reads the text, for a
 * grammar that knows no prompts, or none at all. A script, which begins with no prompt, gives `undefined`.
 */
export function shellCommands(lines: readonly string[]): string[] | undefined {
  const first = lines.find((text) => text.trim() !== "" && !text.startsWith("#"));
  if (!PROMPT.test(first ?? "")) return;
  const commands: string[] = [];
  let open: Open = { depth: 0 };
  for (const line of lines) {
    const hasPrompt = PROMPT.test(line) && open.heredoc === undefined;
    if (hasPrompt) open = { depth: 0 };
    else if (!isOpen(open)) continue;
    const text = line.replace(hasPrompt ? PROMPT : /^>(?: |$)/, "");
    if (text !== "" || !hasPrompt) commands.push(text);
    readLine(text, open);
  }
  return commands;
}
