// An element as a PNG, for slides that take no LaTeX.

import { domToBlob } from "modern-screenshot";
import { download } from "./host";

/** Browsers differ on the largest canvas, and every one of them draws this many pixels. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;
/** Three pixels to each of the page's keep a picture sharp on a projector. */
const BEST_SCALE = 3;

async function picture(element: HTMLElement): Promise<Blob> {
  // Under a policy that forbids these, the library would give a blank picture and no error.
  await Object.assign(new Image(), { src: "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='1' height='1'/>" }).decode();
  const { width, height } = element.getBoundingClientRect();
  const scale = Math.min(BEST_SCALE, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  if (scale < 1) throw new Error("The picture is too large.");
  return domToBlob(element, { scale, width: Math.ceil(width), height: Math.ceil(height), backgroundColor: "#fff" });
}

/** Safari takes a picture only if it is promised during the click. */
export async function copyPicture(element: HTMLElement): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem({ "image/png": picture(element) })]);
}

export async function downloadPicture(name: string, element: HTMLElement): Promise<void> {
  download(name, await picture(element));
}
