// The few commands of W3C WebDriver that the journey needs. Selenium's client does not run on Node 20.

import { PATIENCE, eventually } from "./waiting.js";

const ENTER = "\uE007";

/** Opens a session with the driver that is starting at `origin`, and gives it as a `tab` for `journey.js`. */
export async function connect(origin, capabilities) {
  async function send(method, path, body) {
    const response = await fetch(origin + path, { method, body: JSON.stringify(body), headers: { "Content-Type": "application/json" } });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await eventually(async () => (await send("GET", "/status")).ready, true);
  const { sessionId } = await send("POST", "/session", { capabilities: { alwaysMatch: { ...capabilities, timeouts: { implicit: PATIENCE } } } });
  const post = (path, body = {}) => send("POST", `/session/${sessionId}${path}`, body);

  return {
    async open(url) {
      const { handle } = await post("/window/new", { type: "window" });
      await post("/window", { handle });
      await post("/window/rect", { width: 1280, height: 800 });
      await post("/url", { url });
    },
    async click(xpath) {
      const [id] = Object.values(await post("/element", { using: "xpath", value: xpath }));
      await post(`/element/${id}/click`);
    },
    type(text) {
      const presses = Array.from(text.replaceAll("\n", ENTER), (value) => [{ type: "keyDown", value }, { type: "keyUp", value }]);
      return post("/actions", { actions: [{ type: "key", id: "keyboard", actions: presses.flat() }] });
    },
    evaluate: (action, ...args) => post("/execute/sync", { script: `return (${action})(...arguments)`, args }),
    screenshot: async () => Buffer.from(await send("GET", `/session/${sessionId}/screenshot`), "base64"),
    quit: () => send("DELETE", `/session/${sessionId}`),
  };
}
