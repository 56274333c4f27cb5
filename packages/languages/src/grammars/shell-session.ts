import type { Grammar, Rule, RuleOptions, State } from "@tintline/core";
import { quoted } from "../fragments/literals";
import { atCommand, CONTROL, PROMPT_SIGN, SHELL_WORD, shellStates, toCommand, toTyped } from "../fragments/shell";

/** The names of active environments, as in `(venv) (base) $`. */
const ENVIRONMENTS = /\s*(?:\([\w.:/@-]+\) ?){0,3}/;
const USER_AT_HOST = /[\w.-]+@[\w.-]+/;
const SIGN = /[$#%>❯»λ](?: |$)/;
const NOTHING = /(?:)/;

/** Root's sign also begins a comment, so what follows it must look like a command: a path, a tool, or a word and an option. */
const ADMIN_TOOLS =
  "apk apt apt-get cat cd chmod chown cp curl dnf docker dpkg echo git ip iptables kubectl ln ls mkdir modprobe mount mv npm " +
  "pacman pip pkg rm rpm ssh sudo sysctl systemctl tar useradd usermod wget yum zypper";

/** A prompt, from the expressions for its parts. */
const prompt = (user: RegExp, path: RegExp, sign: RegExp, options: RuleOptions = toTyped): Rule => [
  RegExp(`^${[ENVIRONMENTS, user, path, sign].map(({ source }) => `(${source})`).join("")}`),
  ["info", "info user", "info path", PROMPT_SIGN],
  options,
];

function createShellSession(): Grammar {
  const shell = shellStates("commands", "(?<=^(?:> )?)", ["continuation", "prompt"], ["continuation"]);
  const toWindows: RuleOptions = { ...toTyped, push: "windows" };
  const rootSign = RegExp(`# (?=\\.?/\\w|(?:${ADMIN_TOOLS.replaceAll(" ", "|")})(?: |$)|[a-z][\\w.-]* --?[a-z])`);
  const caseItems: State = [
    ["in", CONTROL, { before: /\S{1,99}\)|$/, push: "pattern" }],
    ["esac", CONTROL, { ...atCommand, pop: true }],
    "unfinished",
  ];

  return {
    name: "shell-session",
    aliases: ["console", "terminal", "sh-session", "shellsession", "bash-session"],
    wordCharacters: SHELL_WORD,
    states: {
      ...shell,
      root: [
        // In a session that begins with `>`, that is the prompt. In any other it begins output, such as npm's.
        [
          RegExp(`^(?=${ENVIRONMENTS.source}> (?!\\S+@\\d))`),
          "",
          { after: "start", push: [prompt(NOTHING, NOTHING, /> /, { ...toCommand, scope: "command", push: "windows" }), "output"] },
        ],
        "output",
      ],
      output: [
        "prompt",
        // These are too much like code to count inside a command: host$, host:app ada$, #
        prompt(/[A-Za-z][\w.-]*/, /(?::\S{1,200}(?: [\w.-]+)?)?/, /\$ /),
        prompt(NOTHING, NOTHING, rootSign),
        // A line of hashes is a progress bar or a banner.
        [/^\s*#(?: .*|$)/, "comment"],
        [/.+/, "output"],
      ],
      prompt: [
        // $, ❯, and the second line of Kali's prompt. An indented % heads curl's table of progress.
        prompt(NOTHING, NOTHING, /(?:(?:└─)?[$❯]|(?:[%λ]|➜(?! {2}))(?<!^\s+.))(?: |$)/),
        // ada@host:~/my app$, ada@host app %, ada@host ~/app (main)>
        prompt(USER_AT_HOST, /(?::(?:[~/][^#$%>❯]{0,200}|\S{0,200})| [^\s<]{1,200}(?: \(\S{1,99}\))? ?| )?/, SIGN),
        // [ada@host app]$
        prompt(/\[[\w.-]+@[\w.-]+/, /(?:[ :][^\]]{0,200})?\] ?/, SIGN),
        // ~/app $, /app #, ~/app (main) ❯
        prompt(NOTHING, /[/~][\w+./@~-]{0,200}(?: \(\S{1,99}\))? ?/, /[#$%❯](?: |$)/),
        // bash-5.2$, sh-4.4#
        prompt(/-?(?:ba|k|z)?sh(?:-\d[\d.]*)?/, NOTHING, /[#$%](?: |$)/),
        // Oh My Zsh: ➜  app git:(main) ✗
        [/^(➜ {2})([^\s:]+(?: |$)(?:git:\(\S+\) (?:✗ )?)?)/, [PROMPT_SIGN, "info path"], toTyped],
        // C:\app>, PS C:\app>, PS /home/ada>, PS>
        prompt(/(?:PS )?/, /(?:[A-Za-z]:(?=[>\\])|(?<=PS )[/~])[^<>|]{0,200}/, /> ?/, toWindows),
        // (venv)>
        prompt(NOTHING, NOTHING, /(?<=\) ?)> /, toWindows),
        prompt(/PS ?/, NOTHING, /> ?/, toWindows),
      ],
      unfinished: [
        ["case", CONTROL, { ...atCommand, push: caseItems }],
        [/\{(?!\S)/, "punctuation", { ...toCommand, push: [[/\}/, "punctuation", { ...atCommand, pop: true }], "unfinished"] }],
        ...(shell.unfinished as State),
      ],
      // Its `esac` also ends the block that `case` began.
      pattern: [["esac", CONTROL, { pop: 2 }], ...(shell.pattern as State)],
      // Here a backslash is part of a path, and ^ or ` continues a line.
      windows: [
        [/(?<![\^`|])$/, "", { pop: true }],
        [/^(?:>>|More\?) ?/, PROMPT_SIGN],
        [/(?<!\S)#.*/, "comment"],
        quoted(/"/, /"|$/),
        quoted(/'(?<!\w')/, /'|$/),
        [/%\w+%|\$[\w:]+/, "variable"],
        [/[&;|]/, "operator", toCommand],
        [/[<=>]/, "operator"],
        [/[^\s"&;<=>|]+/, "function", { after: "command" }],
        [/(?<!\S)(?:-[^\s"&;<>|]+|\/[\w?]+(?![^\s:]))/, "property option"],
        [/[^\s"$%&;<>|]+/, "unquoted"],
      ],
    },
  };
}

export default /* @__PURE__ */ createShellSession();
