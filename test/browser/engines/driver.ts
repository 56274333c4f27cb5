export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** One step of the keyboard or the mouse. A key is a character, or a name such as "Enter". */
export type Input =
  | { type: "keyDown" | "keyUp"; key: string }
  | { type: "mouseMove"; x: number; y: number }
  | { type: "mouseDown" | "mouseUp" };

/** The least that a browser must do with a page. `createPage` builds the rest on it. */
export interface Tab {
  /** Brings it to the front. The other methods are called only while it is there. */
  activate(): Promise<void>;
  /** Runs the body of an async function, whatever the page's Content Security Policy. */
  run(body: string): Promise<unknown>;
  send(inputs: Input[]): Promise<void>;
  screenshot(clip: Box): Promise<Buffer>;
  close(): Promise<void>;
}

export interface Driver {
  /** The new tab is in front. */
  open(url: string, viewport: Size): Promise<Tab>;
  close(): Promise<void>;
}
