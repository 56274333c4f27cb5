import defer * as heavy from "./heavy.js";
import data from "./data.json" with { type: "json" };

for (using file of files) file.read(/(?i:a)b/v);
