import * as React from "react";

const FACES = [{}, { fontWeight: "bold" }, { fontStyle: "italic" }, { fontWeight: "bold", fontStyle: "italic" }];
const SAMPLE = "0".repeat(100);

/** In pixels, over the whole sample. */
const TOLERANCE = 1;

function hasUnevenFaces(sheet: HTMLElement): boolean {
  const samples = FACES.map((face) => {
    const sample = sheet.appendChild(sheet.ownerDocument.createElement("span"));
    Object.assign(sample.style, { position: "absolute", whiteSpace: "pre" }, face);
    sample.textContent = SAMPLE;
    return sample;
  });
  const widths = samples.map((sample) => sample.offsetWidth);
  for (const sample of samples) sample.remove();
  return Math.max(...widths) - Math.min(...widths) > TOLERANCE;
}

/** Whether bold or italic text has another width than the textarea's, as where WebKit rounds only some faces to pixels. */
export function useUnevenFaces(ref: React.RefObject<HTMLTextAreaElement | null>): boolean {
  const [isUneven, setIsUneven] = React.useState(false);
  React.useEffect(() => {
    const sheet = ref.current?.parentElement;
    if (sheet) setIsUneven(hasUnevenFaces(sheet));
  }, [ref]);
  return isUneven;
}
