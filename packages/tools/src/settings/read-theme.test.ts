import { fromVSCodeTheme } from "@tintline/core";
import { expect, test } from "vitest";
import { folderWith } from "../../test/folder";
import { readTheme } from "./read-theme";

const read = (files) => readTheme("mine.json", { root: folderWith(files), used: new Set() });
const rule = (scope, foreground) => ({ scope, settings: { foreground } });
const [COMMENT, STRING] = [rule("comment", "#111111"), rule("string", "#222222")];

const FORMS = {
  settings: (background, ...rules) => ({ settings: [{ settings: { foreground: "#333333", background } }, ...rules] }),
  tokenColors: (background, ...rules) => ({
    colors: { "editor.foreground": "#333333", "editor.background": background },
    tokenColors: rules,
  }),
};

test.each(Object.keys(FORMS).flatMap((own) => Object.keys(FORMS).map((base) => [own, base])))(
  "a theme in the %s form keeps the colours of one that it includes in the %s form, under its own",
  async (own, base) => {
    const theme = await read({
      "mine.json": { include: "middle.json", ...FORMS[own]("#fafafa", STRING) },
      "middle.json": { include: "./base.json" },
      "base.json": FORMS[base]("#eeeeee", COMMENT, rule("string", "#999999")),
    });
    expect(theme).toEqual(fromVSCodeTheme(FORMS.tokenColors("#fafafa", COMMENT, STRING)));
    expect(JSON.stringify(theme)).toMatch(/#111111/);
  },
);

test.each([
  [{ include: "a.tmTheme" }, {}, '"a.tmTheme", a TextMate theme'],
  [{ include: "base.json" }, { tokenColors: "./b.tmTheme" }, 'base.json needs "./b.tmTheme"'],
  [{ include: "base.json" }, { plain: {}, styles: [] }, "base.json is included, but is not a VS Code theme"],
  [{ include: "base.json" }, [COMMENT], "base.json is included, but is not a VS Code theme"],
  [{ include: "base.json" }, { include: "mine.json" }, "mine.json includes itself"],
])("%j on %j is refused with its cause", async (mine, base, cause) => {
  await expect(read({ "mine.json": mine, "base.json": base })).rejects.toThrow(cause);
});
