import type { Grammar } from "@tintline/core";
import { declarations, openTag, tag } from "../fragments/tags";

const xml: Grammar = {
  name: "xml",
  aliases: ["svg", "plist", "xsd", "xsl", "xslt", "xaml", "rss", "atom", "mathml", "ssml", "csproj"],
  states: { root: [openTag(tag), ...declarations, [/[^&<]+/]] },
};

export default xml;
