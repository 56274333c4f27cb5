import type { ScopeFamily, ScopeRows, Source } from "../scope-table";

const SOURCE: Source = ["text.html.markdown", "markdown"];
const LINK = "meta.paragraph meta.link.inline";
const LINK_TEXT = `${LINK} string.other.link.title`;
const FENCE = "markup.fenced_code.block";

/** Few themes tell deeper levels apart, so these look like the fourth. */
const heading = (level: number): string => `markup.heading heading.${level}`;
const levelRows = (level: number): ScopeRows => ({
  [`title important level-${level}`]: `${heading(level)} entity.name.section`,
  [`title important level-${level} punctuation`]: `${heading(level)} punctuation.definition.heading`,
});

export const markdown: ScopeFamily = {
  sources: { markdown: SOURCE, "mdx-js": ["source.mdx", "mdx"] },
  tables: [
    {
      languages: "markdown",
      rows: {
        plain: "meta.paragraph",
        "title important": `${heading(4)} entity.name.section`,
        "title important punctuation": `${heading(4)} punctuation.definition.heading`,
        ...levelRows(1),
        ...levelRows(2),
        ...levelRows(3),
        bold: "meta.paragraph markup.bold",
        "bold punctuation": "meta.paragraph markup.bold punctuation.definition.bold",
        italic: "meta.paragraph markup.italic",
        "italic punctuation": "meta.paragraph markup.italic punctuation.definition.italic",
        blockquote: "markup.quote meta.paragraph",
        "blockquote punctuation": "markup.quote punctuation.definition.quote.begin",
        "list punctuation": "markup.list.unnumbered punctuation.definition.list.begin",
        "hr punctuation": "meta.separator",
        punctuation: "markup.table punctuation.definition.table",
        url: `${LINK} markup.underline.link`,
        "link-text": LINK_TEXT,
        "url link-text": LINK_TEXT,
        "url link-label": "meta.link.reference constant.other.reference.link",
        "url bracket": `${LINK} punctuation.definition.metadata`,
        "code-snippet keyword": "meta.paragraph markup.inline.raw.string",
        "link-text code-snippet keyword": `${LINK_TEXT} markup.inline.raw.string`,
        "title code-snippet keyword": `${heading(4)} entity.name.section markup.inline.raw.string`,
        "code-block": FENCE,
        "code-block punctuation": `${FENCE} punctuation.definition`,
        "code-language": `${FENCE} fenced_code.block.language`,
        "tag punctuation": "meta.tag punctuation.definition.tag.begin",
        "tag class-name": "meta.tag support.class.component",
        "list-text": "markup.list.unnumbered meta.paragraph",
        "url bare": "meta.paragraph",
        "code-block raw": "markup.raw.block",
        bracket: "punctuation.definition.metadata",
        "url image": "meta.paragraph meta.image.inline markup.underline.link.image",
        "title important link-text": `${heading(2)} entity.name.section string.other.link.title`,
        "title important url": `${heading(2)} entity.name.section markup.underline.link`,
        "link-text url image": `${LINK_TEXT} meta.image.inline markup.underline.link.image`,
      },
    },
    {
      // Markdown answers to `mdx` too, so these go by a name that MDX alone has.
      languages: "mdx-js",
      rows: {
        "title important": "markup.heading.atx.2 entity.name.section",
        url: "string.other.link.destination",

        "link-text": "meta.paragraph",
        "url link-text": "meta.paragraph",
        "url bracket": "string.other.begin",
        bold: "meta.paragraph",
        "list punctuation": "markup.list.unnumbered variable.unordered.list",
        "code-snippet keyword": "markup.code.other markup.raw.code markup.inline.raw.code",
        "code-block": "markup.code.other markup.raw.code.fenced",
        "code-block punctuation": "markup.code.other string.other.begin.code.fenced",
        "code-language": "markup.code.other entity.name.function",
        "tag punctuation": "meta.tag punctuation.definition.tag.begin",
        "tag class-name": "meta.tag support.class.component",
        blockquote: "markup.quote meta.paragraph",
        "list-text": "markup.list.unnumbered meta.paragraph",
        "title important url": "markup.heading.atx.2 entity.name.section string.other.link.destination",
      },
    },
  ],
};
