// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { Highlight } from "../entries/compat";

test("a client's changes to a line do not add up as the code changes", () => {
  const Diff = ({ code }) => (
    <Highlight code={code} language="js">
      {({ tokens }) => <>{(tokens[0].shift(), tokens[0].map((token) => token.content))}</>}
    </Highlight>
  );
  const { container, rerender } = render(<Diff code={"+a;\nb"} />);
  rerender(<Diff code={"+a;\nbc"} />);
  expect(container.textContent).toBe("a;");
});
