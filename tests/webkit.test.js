// Safari's engine, as Debian builds it for GTK, on a display of its own.

import { spawn } from "node:child_process";
import { test } from "node:test";
import { executable, find } from "./support/browsers.js";
import { mainJourney, marksAreUnderlined, stylesAreUnderstood } from "./support/journey.js";
import { serve } from "./support/server.js";
import { connect } from "./support/webdriver.js";

const PROGRAMS = [["XVFB_RUN", "xvfb-run"], ["WEBKIT", "WebKitWebDriver"]];
const canRun = PROGRAMS.every((program) => find(...program));
const skip = !canRun && process.env.CI !== "true" && "it needs Debian's webkit2gtk-driver, xvfb and xauth";

/** The address of a port that was free a moment ago. */
async function freeOrigin() {
  const { origin, close } = await serve();
  close();
  return new URL(origin);
}

test("in WebKit", { skip }, async (t) => {
  const site = await serve();
  t.after(site.close);
  const { origin, hostname, port } = await freeOrigin();
  const [xvfb, webDriver] = PROGRAMS.map((program) => executable(...program));
  // In a process group of their own, the display, the driver and the browser can be stopped together.
  const driver = spawn(xvfb, ["--auto-servernum", webDriver, `--host=${hostname}`, `--port=${port}`], { detached: true, stdio: "ignore" });
  t.after(() => process.kill(-driver.pid));
  const tab = await connect(origin, {});
  await t.test("the main journey passes", () => mainJourney(tab, site));
  await t.test("marks are underlined", () => marksAreUnderlined(tab, site));
  await t.test("every style is understood", () => stylesAreUnderstood(tab, site));
  await tab.quit();
});
