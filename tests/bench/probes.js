// Runs inside the page, so that no figure includes the driver's round trips.

export function installProbes() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const text = (region) => document.querySelector(`[aria-label="${region}"]`)?.textContent ?? "";

  /** The time at which `holds` first does, once the page has been laid out again. */
  const when = (holds) =>
    new Promise((resolve, reject) => {
      // If the page's words change, the benchmark must fail and not wait for ever.
      const deadline = setTimeout(() => reject(new Error(`A minute passed without ${holds}`)), 60_000);
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        clearTimeout(deadline);
        observer.disconnect();
        document.body.getBoundingClientRect();
        resolve(performance.now());
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    });

  /** From `act` until the text of `region` has changed. */
  async function timed(region, act, pause = 80) {
    // As fast as anyone types, and long enough for the last frame to have been painted.
    await new Promise((resolve) => setTimeout(resolve, pause));
    await frame();
    const before = text(region);
    const done = when(() => text(region) !== before);
    const start = performance.now();
    act();
    return (await done) - start;
  }

  const fill = (name, value) => {
    const input = document.querySelector(`:is(input, textarea)[aria-label="${name}"]`);
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  };

  window.probes = {
    usable: when(() => document.querySelector(".cm-content") && document.querySelector("tr[data-row]")).then(frame).then(() => performance.now()),
    /** The browser edits the page, as it does for a key, and CodeMirror reads the change back. */
    type: (characters, pause) => timed("Analysis", () => document.execCommand("insertText", false, characters), pause),
    press: (region, name) => timed(region, () => [...document.querySelectorAll("button")].find((button) => button.textContent === name).click()),
    /** From now on, notes whether a frame is painted with `words` in it. */
    watchFor(words) {
      const look = () => {
        window.wasPainted ||= [...document.querySelectorAll("p[role=status]")].some((status) => status.textContent.startsWith(words));
        requestAnimationFrame(look);
      };
      look();
    },
    seek: (step) => timed("Trace", () => fill("Position", step)),
    /** From filling a field until `ending` shows. */
    async background(name, value, region, ending) {
      await frame();
      const [done, start] = [when(() => new RegExp(ending).test(text(region))), performance.now()];
      fill(name, value);
      return (await done) - start;
    },
    /** The same work as ten million steps of the summing loop. */
    plainLoop() {
      const start = performance.now();
      let s = 0n;
      for (let n = 3_333_333n; n > 0n; n -= 1n) s += n;
      window.sum = s;
      return performance.now() - start;
    },
  };
}
