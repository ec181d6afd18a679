// A calculator that cannot start, or crashes, says so.

import assert from "node:assert/strict";
import { test } from "node:test";

import { EXAMPLES } from "./delivery.js";
import { POWER, siteFile } from "./fixtures.js";
import { field, settled, useBrowser } from "./harness.js";

const app = useBrowser();
const PAGES = ["index.html", "rf-boundary.html", "element.html"];
app.serve("element.html", EXAMPLES["minimal.html"]);

const message = (page) => page.locator(".fault[role=alert]").textContent();
const refusal = (page) => page.evaluate((site) => RfBoundary.assess(site).catch(String), siteFile());

/** Unlike the harness's pages, this one may have uncaught errors. */
async function openFragile(t, path) {
  const page = await app.browser.newPage({ viewport: { width: 1366, height: 768 } });
  t.after(() => page.close());
  await page.goto(app.url + path);
  await settled(page);
  return page;
}

for (const path of PAGES) {
  test(`${path} without WebAssembly`, async (t) => {
    const before = (page) => page.addInitScript(() => delete window.WebAssembly);
    const page = await app.open(t, { path, before, ready: false });
    assert.match(await message(page), /needs WebAssembly/);
    if (path === "element.html") assert.match(await refusal(page), /needs WebAssembly/);
  });

  test(`${path} after a crash`, async (t) => {
    const page = await openFragile(t, path);
    await page.evaluate(() => {
      CanvasRenderingContext2D.prototype.beginPath = () => {
        throw new Error("lost context");
      };
    });
    await field(page, POWER).fill("7");
    assert.match(await message(page), /has stopped/);
    assert.equal(await page.locator(".answer").count(), 0);
    if (path === "element.html") assert.match(await refusal(page), /has stopped/);
  });
}

test("a policy that forbids WebAssembly", async (t) => {
  app.serve("forbidden.html", EXAMPLES["minimal.html"], { "content-security-policy": "default-src 'self'" });
  const page = await app.open(t, { path: "forbidden.html", ready: false });
  assert.match(await message(page), /could not start.*wasm-unsafe-eval|could not start.*Content Security/i);
});

test("the host's own errors are not taken for a crash", async (t) => {
  const page = await openFragile(t, "element.html");
  await page.evaluate(() => {
    document.addEventListener("result", () => {
      throw new WebAssembly.RuntimeError("the host's");
    });
  });
  await Promise.all([page.waitForEvent("pageerror"), field(page, POWER).fill("7")]);
  await field(page, POWER).fill("8");
  await settled(page);
  assert.equal(await page.locator(".fault").count(), 0);
});
