import { type AnsiOptions, shouldHighlight, toAnsi, toHtml } from "@tintline/core";
import { WriteStream } from "node:tty";
import { Command } from "commander";
import { at, mapAll } from "../fault";
import { decodeText, MAX_BYTES, readText } from "../files/read-text";
import { outputOptions } from "../output-options";
import type { Config } from "../settings/config";
import { flag, formatFlag, type SettingFlags, settingsOf } from "./flags";
import { outFlag, print } from "./terminal";

interface Flags extends SettingFlags {
  format?: "ansi" | "html" | Config["output"];
  language?: string;
  lines?: string;
  highlight?: string;
  title?: string;
  color?: boolean;
  out?: string;
}

const STANDARD_INPUT = "standard input";
const STANDARD_INPUT_DESCRIPTOR = 0;

async function readStandardInput(encoding?: string): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_BYTES) break;
  }
  return decodeText(Buffer.concat(chunks), STANDARD_INPUT, encoding);
}

function colorDepth({ color, out }: Flags): AnsiOptions["colorDepth"] {
  if (color === false || !shouldHighlight({ forceColor: color, stream: out ? {} : process.stdout })) return 1;
  // A pipe has no `getColorDepth`, but the answer comes from the environment alone.
  return Math.max(4, WriteStream.prototype.getColorDepth(process.env)) as AnsiOptions["colorDepth"];
}

/** The C1 controls and all others but tab and line feed, which HTML on a terminal could otherwise carry. */
const asReferences = (html: string): string =>
  html.replace(/[^\t\n -~\u00A0-\uFFFF]/g, (control) => `&#${control.charCodeAt(0)};`);

async function highlight(files: string[], flags: Flags, command: Command): Promise<void> {
  if (!files.length && process.stdin.isTTY) command.parent?.help();
  const { format = "ansi", language, lines, highlight: highlighted, title, color, out, ...rest } = flags;
  const settings = await settingsOf({ ...rest, output: format === "ansi" || format === "html" ? "inline" : format });

  const sources = files.length ? files : ["-"];
  const blocks = await mapAll(sources, async (file) => {
    const filename = file === "-" ? undefined : file;
    const code = await (filename ? readText(filename, settings.encoding) : readStandardInput(settings.encoding));
    return at(filename ?? STANDARD_INPUT, async () => {
      const heading = title ?? (files.length > 1 ? filename : undefined);
      const request = { filename, language, lines, title: heading, marks: { highlighted } };
      const options = await outputOptions(code, request, settings);
      if (format === "ansi") return toAnsi(code, { ...options, colorDepth: colorDepth(flags) });
      return !out && process.stdout.isTTY ? asReferences(toHtml(code, options)) : toHtml(code, options);
    });
  });
  const text = blocks.map((block) => (!block || block.endsWith("\n") ? block : `${block}\n`)).join("\n");
  await print(text, out, [
    ...sources.map((file) => (file === "-" ? STANDARD_INPUT_DESCRIPTOR : file)),
    ...settings.used,
  ]);
}

export const highlightCommand = (): Command =>
  new Command("highlight")
    .description("highlights files or standard input; this is the default command")
    .argument("[files...]", "the files; - or none for standard input")
    .option(
      "-l, --language <name>",
      "the language, ansi for terminal output, or diff-js and the like (default: detected)",
    )
    .addOption(formatFlag("ansi (the default) for a terminal, or a form of HTML; html means inline", "ansi", "html"))
    .addOption(flag("theme"))
    .addOption(flag("darkTheme"))
    .addOption(flag("lineNumbers"))
    .option("--lines <range>", "shows only these lines, such as 4-6")
    .option("--highlight <ranges>", "marks these lines, such as 1,4-6")
    .option("--title <text>", "shown above the code")
    .addOption(flag("wrap"))
    .addOption(flag("classPrefix"))
    .option("--color", "prints colours even to a pipe")
    .option("--no-color", "prints no colours")
    .addOption(flag("encoding"))
    .addOption(flag("config"))
    .addOption(outFlag())
    .action(highlight);
