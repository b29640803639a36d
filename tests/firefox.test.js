import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { executable } from "./support/browsers.js";
import { serve } from "./support/server.js";

test("the main journey passes in Firefox", async (t) => {
  const site = await serve();
  t.after(site.close);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: executable("FIREFOX", "firefox-esr", "firefox"), timeout: 120_000 });
  t.after(() => browser.close());
  const errors = [];
  const open = async (address) => {
    const page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(address);
    await page.waitForSelector(".cm-content");
    return page;
  };
  const shows = (page, region, text) =>
    page.waitForFunction((name, wanted) => document.querySelector(`[aria-label="${name}"]`)?.textContent.includes(wanted), {}, region, text);
  const press = (page, name) => page.locator(`::-p-xpath(//button[. = "${name}" or @aria-label = "${name}"])`).click();

  const page = await open(`${site.url}#code=&state=n=3`);
  await page.click(".cm-content");
  await page.keyboard.type("s := 0;\nwhile n > 0 do (s := s + n; n := n - 1)");
  await shows(page, "Trace", "step 0 of 11");
  await page.click(".cell [data-variable]");
  await shows(page, "Analysis", "Why is n live at the entry of 1?");
  await press(page, "Step");
  await shows(page, "Trace", "step 1 of 11");
  await press(page, "Last");
  await shows(page, "Trace", "[n ↦ 0, s ↦ 6]");
  await press(page, "Share");
  const shared = await open(await (await page.waitForSelector("[aria-label=Link]")).evaluate((input) => input.value));
  await shows(shared, "Trace", "step 11 of 11");
  await press(shared, "Correctness");
  await shared.locator("[aria-label='Live at the entry of 1']").fill("s");
  await press(shared, "Load the counterexample");
  await shows(shared, "Twin runs", "The runs come apart");
  assert.deepEqual(errors, []);
});
