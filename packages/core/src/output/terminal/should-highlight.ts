type Environment = Readonly<Record<string, string | undefined>>;

/** What `shouldHighlight` takes. */
export interface TerminalOptions {
  /** Highlights whatever the environment says. */
  forceColor?: boolean;
  /** Where the text will go: `process.stdout` by default. */
  stream?: { readonly isTTY?: boolean };
  /** `process.env` by default. */
  env?: Environment;
}

/** Whether to print colours. The first of these that is set decides: `forceColor`, `FORCE_COLOR`, `NO_COLOR`, the stream. */
export function shouldHighlight(options: TerminalOptions = {}): boolean {
  const { process } = globalThis as { process?: { env?: Environment; stdout?: TerminalOptions["stream"] } };
  const { forceColor, stream = process?.stdout, env = process?.env ?? {} } = options;
  if (forceColor) return true;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return !env.NO_COLOR && env.TERM !== "dumb" && !!stream?.isTTY;
}
