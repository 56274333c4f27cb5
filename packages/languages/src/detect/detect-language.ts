import { baseNameOf, detectByName, isForeignName } from "./by-name";
import { detectByText } from "./by-text";

/**
 * Guesses which of Tintline's own languages a text is in: from its file name, then its `#!` line, then its first
 * 16,000 characters. It loads no grammar.
 *
 * @param options.filename A file's name or path, if known.
 * @returns A canonical name such as `"typescript"`, or `undefined` for prose and when no language clearly leads.
 * @example
 * detectLanguage("def main():\n    pass"); // "python"
 * detectLanguage("", { filename: "src/App.tsx" }); // "tsx"
 */
export function detectLanguage(code: string, options?: { filename?: string | undefined }): string | undefined {
  const filename = options?.filename ?? "";
  if (typeof code !== "string") throw new TypeError(`detectLanguage needs the code as a string, and got ${typeof code}.`);
  if (typeof filename !== "string") throw new TypeError(`detectLanguage needs filename as a string, and got ${typeof filename}.`);

  const name = baseNameOf(filename);
  const named = detectByName(name);
  if (named || isForeignName(name)) return named;

  return detectByText(code, (guess) => {
    if (name.endsWith(".h")) return guess === "cpp" || guess === "objectivec" ? guess : "c";
    // MATLAB and Mathematica use .m too.
    if (name.endsWith(".m")) return guess === "c" || guess === "objectivec" ? "objectivec" : undefined;
    return guess;
  });
}
