import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import * as compat from "../entries/compat";
import * as full from "../entries/index";
import * as lite from "../entries/lite";

// Whatever walks the elements, such as react-email's <Tailwind>, must find them as they were written.
test.each(Object.entries({ full, lite, compat }))(
  "on the server, the %s Highlight returns the very element that its children function returns",
  (_, { Highlight }: any) => {
    let given, returned;
    const children = ({ tokens }) =>
      (given = <pre>{[<div key={0} className="font-bold" children={tokens.length} />]}</pre>);
    function Walker() {
      returned = <Highlight code="a" language="text" children={children} />;
      while (typeof returned.type === "function") returned = returned.type(returned.props);
      return returned;
    }
    expect(renderToString(<Walker />)).toBe('<pre><div class="font-bold">1</div></pre>');
    expect(returned).toBe(given);
  },
);
