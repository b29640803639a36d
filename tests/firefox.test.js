import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { executable } from "./support/browsers.js";
import { mainJourney, marksAreUnderlined, stylesAreUnderstood } from "./support/journey.js";
import { serve } from "./support/server.js";

test("in Firefox", async (t) => {
  const site = await serve();
  t.after(site.close);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: executable("FIREFOX", "firefox-esr", "firefox"), timeout: 120_000 });
  t.after(() => browser.close());
  let page;
  const tab = {
    async open(address) {
      page = await browser.newPage();
      await page.setViewport({ width: 1280, height: 720 });
      await page.goto(address);
    },
    click: (xpath) => page.locator(`::-p-xpath(${xpath})`).click(),
    type: (text) => page.keyboard.type(text),
    evaluate: (...call) => page.evaluate(...call),
  };
  await t.test("the main journey passes", () => mainJourney(tab, site));
  await t.test("marks are underlined", () => marksAreUnderlined(tab, site));
  await t.test("every style is understood", () => stylesAreUnderstood(tab, site));
});
