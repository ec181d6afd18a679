// The engine's benchmark and the built page, in Chromium. scripts/bench prepares the folder given as the argument.

import { readFile } from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ memory: WebAssembly.Memory, wasm_bindgen: (from: object) => Promise<unknown> }} Globals */

const POWER = "antennas[0].bands[0].power_w";
const BEAM = "antennas[0].bands[0].v_beamwidth_deg";
const SETTLED = '.rfb[data-state="ready"][data-answers="ready"]:not(:has([aria-busy="true"]))';

const folder = path.resolve(process.argv[2] ?? "target/bench");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] });
console.log(`Chromium ${browser.version()}`);
await engine();
for (const method of ["far-field", "near-field"]) {
  await edits(`${method}, 1 source`, method, undefined, 21);
  await edits(`${method}, 12 sources`, method, { ...(await masts(1)), floor_z_m: undefined }, 21);
}
await edits("far-field, 12 sources and a floor", "far-field", await masts(1), 21);
await edits("far-field, 120 sources and a floor", "far-field", await masts(10), 5);
await browser.close();

/**
 * @param {number} count
 * @returns {Promise<object>}
 */
async function masts(count) {
  return JSON.parse(await readFile(path.join(folder, `masts-${count}.json`), "utf8"));
}

async function engine() {
  const page = await browser.newPage();
  page.on("console", (message) => console.log(message.text()));
  await page.evaluate(`${await readFile(path.join(folder, "engine.js"), "utf8")}; void (self.wasm_bindgen = wasm_bindgen);`);
  await page.evaluate(
    async (base64) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      await /** @type {Globals} */ (/** @type {unknown} */ (self)).wasm_bindgen({ module_or_path: bytes });
    },
    await readFile(path.join(folder, "engine_bg.wasm"), "base64"),
  );
  await page.close();
}

/**
 * @param {string} name
 * @param {string} method
 * @param {object | undefined} site To open in place of the typical one.
 * @param {number} count
 */
async function edits(name, method, site, count) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(300_000);
  await page.addInitScript(exposeMemory);
  await page.goto(pathToFileURL("dist/rf-boundary.html").href);
  if (site) {
    const buffer = Buffer.from(JSON.stringify(site));
    await page.locator('[name="open-dialog"]').click();
    await page.locator('[name="open"]').setInputFiles({ name: "site.json", mimeType: "application/json", buffer });
    await page.locator(".dw-map").waitFor();
  }
  await page.locator("label", { hasText: method }).locator('[name="method"]').first().dispatchEvent("click");
  await page.locator(SETTLED).waitFor();
  // A new beamwidth also rebuilds the band's tables.
  for (const [label, field, first] of /** @type {const} */ ([["power", POWER, 41], ["beamwidth", BEAM, 9]])) {
    const runs = [];
    for (let k = 0; k < count + 2; k++) {
      runs.push(await page.evaluate(edit, { field, text: (first + k / 10).toFixed(1), settled: SETTLED }));
    }
    const times = runs.slice(2).map((run) => run.ms).sort((a, b) => a - b);
    const stall = Math.max(...runs.slice(2).map((run) => run.stall));
    const [median, slowest] = [times[count >> 1], times.at(-1)].map((ms) => ms?.toFixed(1));
    console.log(`page, ${name}, ${label}: median ${median} ms, slowest ${slowest} ms, longest stall ${stall.toFixed(0)} ms`);
  }
  const bytes = await page.evaluate(() => /** @type {Globals} */ (/** @type {unknown} */ (self)).memory.buffer.byteLength);
  console.log(`page, ${name}: ${(bytes / 1e6).toFixed(1)} MB of wasm memory`);
  await page.close();
}

/** Runs in the page. Wasm memory never shrinks, so its final size is its peak. */
function exposeMemory() {
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(instantiate, self, args) {
      const made = await Reflect.apply(instantiate, self, args);
      Object.assign(globalThis, { memory: (made.instance ?? made).exports.memory });
      return made;
    },
  });
}

/**
 * Runs in the page. Times an edit until every view of it is drawn, and the longest wait that a keystroke would have had.
 * @param {{ field: string, text: string, settled: string }} change
 * @returns {Promise<{ ms: number, stall: number }>}
 */
async function edit({ field, text, settled }) {
  await new Promise((rested) => setTimeout(rested, 150));
  const root = /** @type {HTMLElement} */ (document.querySelector(".rfb"));
  const input = /** @type {HTMLInputElement} */ (root.querySelector(`[name="${field}"]`));
  const [before, start] = [root.dataset.revision, performance.now()];
  let [last, stall] = [start, 0];
  const tick = () => ([stall, last] = [Math.max(stall, performance.now() - last), performance.now()]);
  const ticker = setInterval(tick, 1);
  return new Promise((drawn) => {
    const observer = new MutationObserver(() => {
      if (root.dataset.revision === before || !root.matches(settled)) return;
      observer.disconnect();
      clearInterval(ticker);
      tick();
      drawn({ ms: last - start, stall });
    });
    observer.observe(root, { attributes: true, childList: true, subtree: true });
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
