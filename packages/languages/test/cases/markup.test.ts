import { expect, test } from "vitest";
import astro from "../../src/grammars/astro";
import markup from "../../src/grammars/markup";
import svelte from "../../src/grammars/svelte";
import vue from "../../src/grammars/vue";
import { typesAt } from "./types-at";

test.each([vue, svelte, astro])("in $name, <Style> and <Script> are components", (language) => {
  for (const name of ["Style", "Script"]) {
    expect(typesAt(language, `<${name}>It's <a href="b">c</a></${name}>`, "href")).toBe("tag attr-name");
  }
});

test("in HTML, the letter case of <SCRIPT> does not count", () => {
  expect(typesAt(markup, "<SCRIPT>let a</Script>", "let")).toBe("script embedded language-javascript keyword storage");
  expect(typesAt(markup, "<script-box>let a</script-box>", "let")).toBe("plain");
});

test("v-pre holds up to the end of its element", () => {
  const code = '<p class="a" v-pre><p>{{ one }}</p><b>{{ two }}</b>{{ three }}</p>{{ four }}';
  for (const text of ["one", "two", "three"]) expect(typesAt(vue, code, text)).toBe("plain");
  expect(typesAt(vue, code, "four")).toContain("interpolation");
});

test.each(["<img v-pre>", "<Icon v-pre />", '<p v-prefetch="a">'])("%s leaves what follows alone", (tag) => {
  expect(typesAt(vue, `${tag}{{ after }}`, "after")).toContain("interpolation");
});

test("in Astro, an element left open in an expression ends with it", () => {
  expect(typesAt(astro, "{open && <br>}\n<a id='b'>It's</a>", "id")).toBe("tag attr-name");
});

test.each(["{#each all as one (one.id)}", "{#each all as a, one (keyOf(a))}"])(
  "the key in %s makes no call",
  (code) => {
    expect(typesAt(svelte, code, "one")).toBe("interpolation embedded language-typescript plain");
  },
);
