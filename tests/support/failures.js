// Says what each page was doing when a test failed. A click that times out gives only Playwright's side.

import { mkdir, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "./server.js";

const ANSWER_TIME = 3000;
const inTime = (promise) => Promise.race([promise.catch(String), sleep(ANSWER_TIME, undefined, { ref: false })]);

/** Playwright clicks only once the page draws frames, the target holds still, and nothing covers it. */
async function watch() {
  const places = () => [...document.querySelectorAll("button")].map((button) => [button, JSON.stringify(button.getBoundingClientRect())]);
  const [before, moving] = [new Map(places()), new Set()];
  let frames = 0;
  const count = () => {
    for (const [button, place] of places()) if (before.get(button) !== place) moving.add(button.ariaLabel ?? button.textContent);
    if (++frames < 30) requestAnimationFrame(count);
  };
  requestAnimationFrame(count);
  await new Promise((resolve) => setTimeout(resolve, 500));
  const tags = (selector) => [...document.querySelectorAll(selector)].map((element) => element.cloneNode().outerHTML);
  return {
    framesInHalfASecond: frames,
    movingButtons: [...moving],
    visibility: document.visibilityState,
    overThePage: tags("dialog[open], .filled, .busy"),
    busy: tags("[aria-busy]"),
    focused: tags(":focus"),
    scrolled: [scrollX, scrollY],
  };
}

/** Also saves a picture and the markup of each page, in `target/failures`. */
export async function describePages(context, name) {
  const folder = `${root}target/failures`;
  await mkdir(folder, { recursive: true });
  const describe = async (page, index) => {
    const file = `${folder}/${name.replace(/\W+/g, "-").slice(0, 80)}-${index}`;
    const state = await inTime(page.evaluate(watch));
    await inTime(page.screenshot({ path: `${file}.png` }));
    await inTime(page.content().then((html) => writeFile(`${file}.html`, html)));
    return `${page.url().slice(0, 200)}\n${state ? JSON.stringify(state) : "Its main thread does not answer."}\nSee ${file}.*`;
  };
  return (await Promise.all(context.pages().map(describe))).join("\n");
}
