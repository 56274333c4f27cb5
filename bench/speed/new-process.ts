import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs a module in a new Node process, with `input` as the variable `code`, and returns the numbers that it prints. */
export function measureInNewProcess(source: string, input: string, flags: readonly string[] = []): number[] {
  const script = `const code = (await import("node:fs")).readFileSync(0, "utf8");\n${source}`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const printed = execFileSync(process.execPath, [...flags, "--input-type=module", "--eval", script], { cwd, input });
  return String(printed).trim().split(" ").map(Number);
}
