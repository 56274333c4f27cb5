import { minify } from "terser";

/**
 * Writes constants in place, and what is used only once, such as the named pieces of a grammar. An app's bundler keeps
 * such names, so each would cost its pages a few bytes. Nothing is renamed, and functions stay as they are written.
 */
export async function inlineNames(code: string): Promise<string> {
  const { code: inlined = "" } = await minify(code, {
    module: true,
    ecma: 2020,
    compress: {
      defaults: false,
      toplevel: true,
      unused: true,
      evaluate: true,
      reduce_vars: true,
      collapse_vars: true,
      passes: 2,
    },
    mangle: false,
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return inlined;
}
