import type { Meta, StoryObj } from "@storybook/react-vite";
import { CodeEditor, type CodeEditorProps } from "@tintline/react";
import { type ReactElement, useState } from "react";
import { action } from "storybook/actions";
import { hidden, listingArgs, listingArgTypes, prose } from "./support/controls";
import { counter } from "./support/samples";

const meta = {
  title: "CodeEditor",
  component: CodeEditor,
  // An uncontrolled editor reads `defaultValue` once.
  decorators: [(Story, { args }) => <Story key={args.defaultValue} />],
  args: {
    ...listingArgs,
    defaultValue: counter,
    lineNumbers: true,
    tabSize: 2,
    insertSpaces: true,
    placeholder: "Type some code",
    readOnly: false,
    disabled: false,
    "aria-label": "Code",
    onEnterEditMode: action("onEnterEditMode"),
    onExitEditMode: action("onExitEditMode"),
  },
  argTypes: {
    ...listingArgTypes,
    onEnterEditMode: hidden,
    onExitEditMode: hidden,
  },
} satisfies Meta<typeof CodeEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const Placeholder: Story = {
  args: { defaultValue: "", theme: "tintlineLight", style: { minHeight: "10em", border: "1px solid #8884" } },
};

export const ReadOnly: Story = { args: { readOnly: true, marks: "5" } };

/** The caret keeps to the text through tabs, emoji, CJK, italics and wrapped lines. */
export const Wrapped: Story = {
  args: {
    wrap: true,
    theme: "nightOwl",
    tabSize: 4,
    insertSpaces: false,
    language: "javascript",
    defaultValue: `// ${"A long comment wraps clear of the gutter. ".repeat(5).trim()}\nconst greetings = {\n\tja:\t"こんにちは、世界",\n\temoji:\t"👋 🌍 👩‍👩‍👧",\n};\n`,
  },
};

function JsonChecker({ defaultValue = "", ...props }: CodeEditorProps): ReactElement {
  const [value, setValue] = useState(defaultValue);
  const [isEditing, setEditing] = useState(false);
  let fault: string | undefined;
  try {
    JSON.parse(value);
  } catch (error) {
    fault = (error as Error).message;
  }
  return (
    <>
      <CodeEditor
        {...props}
        value={value}
        onValueChange={setValue}
        aria-invalid={!!fault}
        onEnterEditMode={() => setEditing(true)}
        onExitEditMode={() => setEditing(false)}
      />
      <p style={prose}>
        <output>{fault ?? "This is valid JSON."}</output> {isEditing && "Tab indents: press Escape to move on."}
      </p>
    </>
  );
}

/** The parent holds the code, and hears when edit mode starts and ends. */
export const Controlled: Story = {
  args: { language: "json", defaultValue: '{\n  "name": "tintline",\n  "sideEffects": false\n}' },
  render: (args) => <JsonChecker {...args} />,
};

function QueryForm(props: CodeEditorProps): ReactElement {
  const [sent, setSent] = useState<string>();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))));
      }}
    >
      <label htmlFor="query" style={prose}>
        Query
      </label>
      <CodeEditor {...props} id="query" name="query" required />
      <button>Submit</button> <button type="reset">Reset</button>
      <p style={prose}>
        <output>{sent}</output>
      </p>
    </form>
  );
}

export const InAForm: Story = {
  args: { language: "sql", "aria-label": undefined, defaultValue: "SELECT name\nFROM users\nWHERE age >= 18;" },
  render: (args) => <QueryForm {...args} />,
};

export const FiveThousandLines: Story = {
  args: {
    defaultValue: Array.from({ length: 417 }, () => counter).join("\n\n"),
    marks: "5",
    style: { height: "80vh" },
  },
  argTypes: { defaultValue: hidden },
};
