/** How many items two lists share at their start. */
export function sharedLength(a: readonly unknown[], b: readonly unknown[]): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a[length] === b[length]) length++;
  return length;
}

/**
 * Makes a function that returns the state after each item of a list. Called with a later version of the list, it resumes
 * at the first item that differs, or one sooner if `step` looks ahead. `step` must not change a state.
 */
export function createFold<Item, State>(
  start: State,
  step: (before: State, item: Item, next: Item | undefined) => State,
  looksAhead: boolean = false,
): (items: readonly Item[]) => readonly State[] {
  let lastItems: readonly Item[] = [];
  let lastStates: readonly State[] = [];
  return (items) => {
    const states = lastStates.slice(0, Math.max(sharedLength(items, lastItems) - Number(looksAhead), 0));
    for (let at = states.length; at < items.length; at++) {
      states.push(step(states[at - 1] ?? start, items[at] as Item, items[at + 1]));
    }
    lastItems = items;
    lastStates = states;
    return states;
  };
}
