const fence = (info: string, code: string): string => `\`\`\`${info}\n${code}\n\`\`\``;

const CLIENT = `import { createClient } from "@parcelpost/client";
import { readKey } from "./secrets";
import type { Parcel } from "./types";

const client = createClient({ key: await readKey(), region: "eu-west", timeout: 5_000, retries: 3 });

export async function track(id: string): Promise<Parcel> {
  const parcel = await client.parcels.get(id);
  return { ...parcel, isLate: parcel.due < Date.now() };
}`;

const UPGRADE = ` export async function send(parcel: Parcel) {
-  const label = await client.createLabel(parcel);
+  const label = await client.labels.create(parcel);
   return label.url;
 }`;

const WEBHOOK = `@app.post("/webhooks/parcelpost")
def receive(event: Event, signature: str = Header()):
    if not hmac.compare_digest(sign(event.body, settings.webhook_secret), signature):
        raise HTTPException(status_code=401, detail="The signature does not match the body.")
    queue.put(event)`;

const MISTAKES = `const parcel = client.parcels.get(id); // [!code warning]
console.log(parcel.status.toUpperCase()); // [!code error]`;

const TEST_RUN = `\x1b[32m✓\x1b[0m tracks a parcel \x1b[90m12 ms\x1b[0m
\x1b[31m✗\x1b[0m refuses a forged webhook
  expected \x1b[32m401\x1b[0m, received \x1b[31m200\x1b[0m

\x1b[1mTests\x1b[0m  \x1b[31m1 failed\x1b[0m, \x1b[32m1 passed\x1b[0m`;

/** The manual of a library that does not exist. */
export const GUIDE = [
  "Follow a parcel from the depot to the door, in five minutes.",
  "## Install",
  fence("console frame=terminal", "$ npm install @parcelpost/client\nadded 3 packages in 1s\n$ npx parcelpost login"),
  "## Track a parcel",
  "Call `createClient(options){:ts}` once, and share the client.",
  fence(
    'ts title="src/track.ts" showLineNumbers languageLabel collapse={1-4} {8} note={"Cached for a minute.":8}',
    CLIENT,
  ),
  "Every method returns a promise, so remember to wait for it.",
  fence(`js note={"Without await, status is undefined.":2}`, MISTAKES),
  "## Receive webhooks",
  fence('py wrap showLineNumbers /compare_digest/ caption="Compare signatures in constant time."', WEBHOOK),
  fence('ansi frame=terminal title="npm test"', TEST_RUN),
  "## Upgrade from version 1",
  fence('diff-ts title="src/send.ts"', UPGRADE),
].join("\n\n");

const DEBOUNCE = `import { useEffect, useState } from "react";

/** The value, once it has stopped changing. */
export function useDebounced<T>(value: T, delay = 300): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delay);
    return () => clearTimeout(timer);
  }, [value, delay]);
  return settled;
}`;

export const QUESTION = "My search box sends a request on every key. How do I make it wait?";

export const ANSWER = [
  "Keep the text in state as you do now, and search for a copy of it that lags behind.",
  fence("use-debounced.ts", DEBOUNCE),
  "Then hand `useDebounced(text){:ts}` to the query.",
  fence(
    "diff-tsx",
    '  const [text, setText] = useState("");\n- const hits = useSearch(text);\n+ const hits = useSearch(useDebounced(text));',
  ),
  "Run the tests to see that nothing else changed.",
  fence("bash", "$ npm test -- search\n4 passed"),
].join("\n\n");
