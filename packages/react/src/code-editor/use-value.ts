import * as React from "react";

/** The code with its line ends as a textarea keeps them, and the way to change it when it is uncontrolled. */
export function useValue(
  ref: React.RefObject<HTMLTextAreaElement | null>,
  controlled: string | undefined,
  defaultValue: string,
): [string, (value: string) => void] {
  const [own, setOwn] = React.useState(defaultValue);

  React.useEffect(() => {
    function onReset(event: Event): void {
      if (event.target === ref.current?.form && !event.defaultPrevented) setOwn(defaultValue);
    }
    // At the root, the form's own handlers have had their chance to cancel the reset.
    const root = ref.current?.getRootNode();
    root?.addEventListener("reset", onReset);
    return () => root?.removeEventListener("reset", onReset);
  }, [ref, defaultValue]);

  const value = controlled ?? own ?? "";
  if (typeof value !== "string") throw new TypeError(`Tintline: the code must be a string, not ${typeof value}.`);
  return [value.includes("\r") ? value.replace(/\r\n?/g, "\n") : value, controlled === undefined ? setOwn : () => {}];
}
