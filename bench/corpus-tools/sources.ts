/** A package that the corpus takes files from. */
export interface Source {
  registry: "npm" | "debian";
  name: string;
  version: string;
  languages: readonly string[];
  /** Paths to leave out: generated files, translations, templates of another language. */
  except?: RegExp;
}

const from =
  (registry: Source["registry"]) =>
  (name: string, version: string, languages: string, except?: RegExp): Source => ({
    registry,
    name,
    version,
    languages: languages.split(" "),
    except,
  });

const npm = from("npm");
/** Versions are Debian 12's. Debian serves these only where npm has too few files of a language. */
const debian = from("debian");

/** Quotations and riddles: text that detection must not take for code. */
export const PROSE_SOURCE = debian("fortunes-min", "1:1.99.1-7.3", "prose");

/** In place of a language: a package whose Markdown gives snippets. */
export const DOCS = "docs";

export const SOURCES: readonly Source[] = [
  npm("@mastra/mcp-docs-server", "1.2.27", DOCS),
  npm("bun-types", "1.4.5", DOCS),
  npm("ecc-universal", "2.0.0", DOCS),
  npm("fastify", "5.12.10", DOCS),
  npm("next", "16.5.2", DOCS),
  debian("composer", "2.5.5-1+deb12u5", DOCS),
  debian("docker-doc", "20.10.24+dfsg1-1+deb12u1", DOCS),
  debian("nodejs-doc", "18.20.4+dfsg-1~deb12u3", DOCS),

  npm("@aws/nx-plugin", "0.64.1", "hcl docker"),
  npm("@capacitor/android", "8.6.0", "java xml"),
  npm("@capacitor/ios", "8.6.0", "swift"),
  npm("@docusaurus/theme-classic", "3.10.2", "tsx css"),
  npm("@edx/paragon", "21.5.6", "jsx scss json markdown", /^\/icons\//),
  npm("@graphcommerce/magento-cart", "10.0.3", "graphql"),
  npm("@graphcommerce/magento-customer", "10.0.3", "graphql tsx"),
  npm("@graphcommerce/magento-product", "10.0.3", "graphql"),
  npm("@magento/venia-ui", "11.7.3", "css"),
  npm("@node-red/nodes", "5.0.7", "markup json"),
  npm("@nuxt/ui", "4.12.2", "vue json"),
  npm("@plone/volto", "19.3.0", "jsx javascript typescript yaml"),
  npm("@primer/css", "22.3.2", "scss"),
  npm("@reactioncommerce/api-plugin-accounts", "2.0.4", "graphql"),
  npm("@reactioncommerce/api-plugin-carts", "1.3.5", "graphql"),
  npm("@reactioncommerce/api-plugin-catalogs", "1.1.2", "graphql"),
  npm("@reactioncommerce/api-plugin-orders", "1.4.5", "graphql json"),
  npm("@reactioncommerce/api-plugin-products", "1.3.1", "graphql"),
  npm("@reactioncommerce/api-plugin-shops", "1.3.0", "graphql"),
  npm("@salesforce/design-system-react", "0.10.65", "jsx"),
  npm("bats", "1.13.0", "bash docs"),
  npm("bits-ui", "2.22.0", "svelte"),
  npm("bootstrap", "5.3.9", "scss json"),
  npm("buefy", "3.1.0", "vue scss"),
  npm("bullmq", "6.7.6", "lua"),
  npm("bulma", "1.0.4", "scss markdown docs"),
  npm("com.crowdin.unity-plugin", "0.12.0", "csharp"),
  npm("cordova-ios", "8.1.1", "objectivec javascript xml swift"),
  npm("edge-js", "26.1.0", "csharp cpp xml docs"),
  npm("expo-modules-core", "58.0.7", "swift kotlin cpp typescript", /\/\.cxx\/|\/build\//),
  npm("express", "5.3.0", "javascript markdown json docs"),
  npm("flowbite-svelte", "1.33.1", "svelte"),
  npm("graphile-worker", "0.18.0", "sql"),
  npm("jsdoc", "4.0.5", "javascript css"),
  npm("node-gyp", "13.1.0", "python javascript markdown csharp docs"),
  npm("node-pty", "1.1.0", "cpp typescript powershell"),
  npm("pm2", "7.0.4", "javascript json docs"),
  npm("ra-ui-materialui", "5.15.4", "tsx typescript"),
  npm(
    "react-native",
    "0.81.4",
    "cpp objectivec kotlin java ruby xml bash toml",
    /\/ReactAndroid\/src\/main\/res\/views\/uimanager\/values-/,
  ),
  npm("react-native-code-push", "9.0.1", "csharp java objectivec c markdown docs"),
  npm("react-native-screens", "4.30.1", "kotlin objectivec tsx xml"),
  npm("react-native-svg", "15.15.5", "java xml docs"),
  npm("reveal.js", "6.0.2", "typescript markup"),
  npm("rxjs", "7.8.2", "typescript json"),
  npm("startbootstrap-sb-admin-2", "4.1.4", "markup scss"),
  npm("svelte-ux", "1.0.11", "svelte docs"),
  npm("vitepress", "1.6.4", "vue css"),

  debian("ansible", "7.7.0+dfsg-3+deb12u1", "powershell yaml docker ini"),
  debian("ansible-core", "2.14.18-0+deb12u2", "powershell csharp ini"),
  debian("charliecloud-doc", "0.31-1", "docker c"),
  debian("cross-gcc-dev", "248", "diff"),
  debian("crowdsec", "1.4.6-6~deb12u1+b1", "yaml"),
  debian("dokuwiki", "0.0.20220731.a-2", "php css markup sql"),
  debian("droid-juicer", "0.2.0-2", "toml"),
  debian("due", "3.0.0-1", "bash docker"),
  debian("eg25-manager", "0.4.6-1", "toml"),
  debian("flit", "3.8.0-3", "toml"),
  debian("golang-ariga-atlas-dev", "0.7.2-2", "hcl"),
  debian("golang-github-gin-gonic-gin-dev", "1.8.1-1", "go docs"),
  debian("golang-github-hashicorp-hcl-dev", "1.0.0-1.1", "hcl"),
  debian("golang-github-hashicorp-hcl-v2-dev", "2.14.1-2", "hcl go docs"),
  debian("golang-github-hashicorp-terraform-json-dev", "0.5.0-3", "hcl"),
  debian("golang-github-openshift-imagebuilder-dev", "1.2.3+ds1-2", "docker"),
  debian("golang-github-spf13-cobra-dev", "1.6.1-1", "go docs"),
  debian("golang-github-vektah-gqlparser-dev", "2.5.1-2", "graphql"),
  debian("golang-go.uber-zap-dev", "1.23.0-1", "go"),
  debian("gtk-sharp3-examples", "2.99.3-4.1", "csharp"),
  debian("icingaweb2-module-graphite", "1.2.2-1", "ini php"),
  debian("ir-keytable", "1.22.1-5+b2", "toml"),
  debian("ledgersmb", "1.6.33+ds-2.1", "sql css bash"),
  debian("libcurl4-doc", "7.88.1-10+deb12u15", "c"),
  debian("librust-cargo-dev", "0.66.0-1", "diff markdown yaml docs"),
  debian("librust-cbindgen-dev", "0.24.3-2+b2", "toml"),
  debian("librust-clap-dev", "4.0.32-1", "rust markdown docs"),
  debian("librust-libm-dev", "0.2.1-5", "diff docker"),
  debian("librust-rav1e-dev", "0.5.1-6", "diff"),
  debian("librust-regex-dev", "1.7.1-1", "rust"),
  debian("librust-serde-json-dev", "1.0.87-1", "rust yaml docs"),
  debian("librust-tokio-dev", "1.24.2-1", "rust docs"),
  debian("libvpl-dev", "2023.1.1-1", "cpp docker"),
  debian("linuxcnc-uspace", "2.9.0~pre1+git20230208.f1270d6ed7-1+deb12u2", "ini xml"),
  debian("lua-penlight", "1.13.1-3", "lua"),
  debian("luarocks", "3.8.0+dfsg1-1", "lua"),
  debian("mc-data", "3:4.8.29-2", "ini"),
  debian("nmap-common", "7.93+dfsg1-1", "lua"),
  debian("packer", "1.6.6+ds2-1+b1", "hcl"),
  debian("php-monolog", "2.9.1-1", "php"),
  debian("php-twig", "3.5.1-1+deb12u3", "php"),
  debian("postgresql-15-partman", "4.7.2-1", "sql"),
  debian("python-quart-doc", "0.18.3-2", "toml"),
  debian("python3-flask", "2.2.2-3", "python"),
  debian("python3-locust", "2.12.1-1", "hcl python markup css"),
  debian("python3-magnum", "15.0.1-4", "yaml bash"),
  debian("python3-rich", "13.3.1-1", "python"),
  debian("r-cran-rcpptoml", "0.2.2+dfsg-1", "toml"),
  debian("r-cran-sf", "1.0-9+dfsg-1+b1", "docker"),
  debian("roundcube-core", "1.6.5+dfsg-1+deb12u14", "php sql markup"),
  debian("rpmlint", "2.4.0+ds1-0.2", "toml"),
  debian("ruby-activesupport", "2:6.1.7.10+dfsg-1~deb12u4", "ruby"),
  debian("ruby-rack", "2.2.22-0+deb12u2", "ruby css"),
  debian("topal", "81-2+b1", "diff"),
  debian("vagrant", "2.3.4+dfsg-1+deb12u1", "powershell ruby"),
  debian("xrdp", "0.9.21.1-1+deb12u3", "ini", /\/km-/),
  debian("zlib1g-dev", "1:1.2.13.dfsg-1+deb12u1", "c"),
];
