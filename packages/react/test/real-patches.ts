// Patches as `git` and `diff` write them, with what a reader must find in each.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export interface RealPatch {
  command: string;
  text: string;
  /** For each file that has hunks, its name and its lines with their signs. */
  files: [name: string, ...lines: string[]][];
}

const SOURCES: Record<string, (n: number) => string> = {
  "app/main.py": (n) =>
    `def step${n}(items):\n    index = ${n}\n    for item in items:\n        index += item\n\n    return index\n\n\ncopy = step${n}([])\n`,
  "app/view.js": (n) =>
    `/**\n * Draws row ${n}.\n */\nfunction draw${n}(row) {\n  if (row) {\n    paint(row, ${n});\n  }\n}\n\n`,
  "main.go": (n) => `func run${n}() {\n\tif ready {\n\t\tstart(${n})\n\t}\n}\n\n`,
  "my query.sql": (n) => `-- Query ${n}\nSELECT id\nFROM t${n}\nWHERE id > ${n};\n\n`,
};

/** Each version changes, drops or adds some lines of the first, the same on every run. */
function versionOf(source: (n: number) => string, version: number): string {
  const lines = [1, 2, 3].map(source).join("").trimEnd().split("\n");
  const edited = lines.flatMap((line, at) => {
    if (version === 0 || (at + version * 4) % 11 !== 0) return [line];
    return [[], [`${line}${line && "_v"}${line && version}`], [line, line]][(at + version) % 3] as string[];
  });
  return `${edited.join("\n")}\n`;
}

/** Goes by the counts alone, which is all that it takes for a tool's own output. */
function filesIn(text: string): RealPatch["files"] {
  const files: RealPatch["files"] = [];
  let owed = 0;
  for (const line of text.split("\n")) {
    const counts = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))?/.exec(line);
    if (owed > 0) {
      files.at(-1)?.push(line || " ");
      owed -= /^[-+]/.test(line) ? 1 : 2;
    } else if (counts) owed = Number(counts[1] ?? 1) + Number(counts[2] ?? 1);
    else if (line.startsWith("+++ ")) files.push([Object.keys(SOURCES).find((name) => line.includes(name)) as string]);
  }
  return files;
}

const COMMANDS = [
  "git diff HEAD~2",
  "git diff HEAD~2 -U1",
  "git diff HEAD~2 -U8 --no-prefix",
  "git diff HEAD~2 --binary --stat -p",
  "git -c diff.mnemonicPrefix=true -c diff.suppressBlankEmpty=true diff HEAD~2",
  "git log -2 -p",
  "git log -2 -p --oneline",
  "git format-patch -2 --stdout --base=HEAD~2",
  "diff -ru ../a ../b",
];

export function realPatches(): RealPatch[] {
  const root = mkdtempSync(join(tmpdir(), "tintline-patches-"));
  const env = { PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: "1", LC_ALL: "C" };
  function run(command: string): string {
    const { stdout, stderr, error } = spawnSync(command, {
      shell: true,
      cwd: join(root, "repo"),
      env,
      encoding: "utf8",
    });
    if (error || stderr) throw new Error(`${command} failed: ${error ?? stderr}`);
    return stdout;
  }
  function write(folder: string, version: number): void {
    const texts = Object.entries(SOURCES).map(([name, source]) => [name, versionOf(source, version)]);
    for (const [name, text] of [...texts, ["logo.png", `\0${version}`]] as [string, string][]) {
      mkdirSync(dirname(join(root, folder, name)), { recursive: true });
      writeFileSync(join(root, folder, name), text);
    }
  }

  try {
    for (const version of [0, 1, 2]) {
      write("repo", version);
      run("git -c init.defaultBranch=main init -q && git add .");
      run(`git -c user.name=Test -c user.email=test@example.com commit -qm "Step ${version}" -m "- why\n+ and how"`);
    }
    write("a", 0);
    write("b", 1);
    writeFileSync(join(root, "b/extra.txt"), "new\n");
    return COMMANDS.map((command) => {
      const text = run(command);
      return { command, text, files: filesIn(text) };
    });
  } finally {
    rmSync(root, { recursive: true });
  }
}
