import * as React from "react";

/** State that its owner may control by giving `value`. */
export function useControllable<Value>(
  value: Value | undefined,
  initial: Value,
  onChange: ((value: Value) => void) | undefined,
): [Value, (value: Value) => void] {
  const [own, setOwn] = React.useState(initial);
  function change(next: Value): void {
    if (value === undefined) setOwn(next);
    onChange?.(next);
  }
  return [value ?? own, change];
}
