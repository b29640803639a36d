// What every browser test starts from. Each also fails on a console error or a request to another origin.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { launch } from "./browsers.js";
import { describePages } from "./failures.js";
import { serve } from "./server.js";
import { PATIENCE, eventually } from "./waiting.js";

export { eventually };

let browser;
export let site;

before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
});
after(async () => {
  await browser.close();
  site.close();
});

/** A hand-written link's fragment. */
export function link(keys) {
  return `#${Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`;
}

export function shows(locator, pattern) {
  return eventually(async () => (await locator.textContent()).replace(/\s+/g, " "), pattern);
}

/** The playground in a page or a frame, by its accessible names. */
export function drive(page) {
  const region = (name) => page.getByRole("region", { name, exact: true });
  const editor = region("Program").getByRole("textbox");
  // After a slow drawing Yew puts the next one off with a timer, so a test waits out a few.
  const drawn = () =>
    page.locator("body").evaluate(async () => {
      for (let turn = 0; turn < 4; turn++) await new Promise((resolve) => setTimeout(resolve));
    });
  const lab = {
    drawn,
    page,
    region,
    editor,
    dialog: page.getByRole("dialog"),
    button: (name, within = page) => within.getByRole("button", { name, exact: true }),
    press: (name, within = page) => lab.button(name, within).click().then(drawn),
    field: (name) => page.getByRole("textbox", { name, exact: true }),
    choose: (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label }).then(drawn),
    text: async () => (await editor.locator(".cm-line").allTextContents()).join("\n"),
    rows: (name = "Analysis") =>
      region(name).locator("tr[data-row]").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent))),
    /** Opens a link in the same page, which is quicker than loading another. */
    async follow(keys) {
      await page.evaluate((fragment) => new Promise((resolve) => {
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = fragment;
      }), typeof keys === "string" ? keys : link(keys));
      await drawn();
    },
    async write(text) {
      await editor.press("ControlOrMeta+a");
      await editor.evaluate((element, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", pasted);
        element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      }, text);
      await drawn();
    },
    async share() {
      await lab.press("Share");
      const address = await lab.field("Link").inputValue();
      await lab.press("Close", lab.dialog);
      return address;
    },
  };
  return lab;
}

/** `body` gets a fresh browser profile. It adds to `origins` the servers that it starts, and takes from `errors` those that it expects. */
export function scenario(name, body, { skip, ...options } = {}) {
  test(name, { skip }, async (t) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    t.after(() => context.close());
    context.setDefaultTimeout(PATIENCE);
    const [errors, requests, origins] = [[], [], [site.origin]];
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    context.on("weberror", (error) => errors.push(String(error.error())));
    context.on("request", (request) => requests.push(request.url()));
    const visit = async (address) => {
      const page = await context.newPage();
      await page.goto(address);
      return page;
    };
    const open = async (where = "") => {
      const page = await visit(typeof where === "string" ? new URL(where, site.url).href : site.url + link(where));
      await page.getByRole("main").waitFor();
      return drive(page);
    };
    const host = async (settings) => {
      const server = await serve(settings);
      t.after(server.close);
      origins.push(server.origin);
      return server;
    };
    try {
      await body({ open, visit, host, context, errors, requests, origins });
    } catch (error) {
      throw new Error(`${await describePages(context, name)}\nConsole errors: ${JSON.stringify(errors)}`, { cause: error });
    }
    assert.deepEqual(errors, []);
    assert.deepEqual(requests.filter((url) => /^(http|ws)/.test(url) && !origins.includes(new URL(url).origin)), []);
  });
}
