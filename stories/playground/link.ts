import { areSettings, type Settings } from "./settings";

const PREFIX = "#code=";

const through = (bytes: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

/** This page's address with the settings in its fragment, which no server is sent. */
export async function linkTo(settings: Settings): Promise<string> {
  const packed = await through(JSON.stringify(settings), new CompressionStream("deflate-raw")).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return new URL(PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location.href).href;
}

/** The settings in a fragment, if it is one of ours. Rejects if it is damaged. */
export async function readLink(fragment: string): Promise<Settings | undefined> {
  if (!fragment.startsWith(PREFIX)) return;
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const settings = (await through(packed, new DecompressionStream("deflate-raw")).json()) as Settings;
  if (!areSettings(settings)) throw new TypeError("The link holds unknown settings.");
  return settings;
}
