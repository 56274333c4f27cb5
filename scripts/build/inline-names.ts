import { minify } from "terser";

/**
 * Writes a grammar's named pieces in place where each is used once, so that a name costs the reader's page nothing.
 * An app's bundler keeps such names.
 */
export async function inlineNames(code: string): Promise<string> {
  const { code: inlined = "" } = await minify(code, {
    module: true,
    ecma: 2020,
    compress: { passes: 2 },
    mangle: false,
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return inlined;
}
