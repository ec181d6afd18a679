// dist/rf-boundary.js, with the examples of docs/embedding.md, always under that page's strict policy.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import ts from "typescript";

import { EXAMPLES, fronts, nativeResult, scratch, STRICT, watchPolicy } from "./delivery.js";
import { antenna, POWER, siteFile } from "./fixtures.js";
import { answer, DIST, field, ROOT, type, useBrowser } from "./harness.js";

const app = useBrowser();
const SCRIPT = '<script src="rf-boundary.js"></script>';
const EVERY_KEY = readFileSync(path.join(ROOT, "tests/format1/every-key.json"), "utf8");

/** The page logs the elements' events in `window.heard`. */
async function open(t, body, { fragment = "", ready = true } = {}) {
  app.serve("host.html", `<!doctype html><html lang="en"><title>Host</title><body>${body}`, STRICT);
  const before = async (page) => {
    await watchPolicy(page);
    await page.addInitScript(() => {
      window.heard = [];
      const log = ({ type, target, detail }) => window.heard.push({ type, id: target.id, detail });
      for (const type of ["result", "failure"]) document.addEventListener(type, log);
    });
  };
  return app.open(t, { path: `host.html${fragment}`, before, ready });
}

/** The next event of the element after `change` has been made to it. */
function after(element, change, value) {
  const heard = element.evaluate(
    (node) =>
      new Promise((resolve) => {
        for (const type of ["result", "failure"]) node.addEventListener(type, ({ detail }) => resolve(detail));
      }),
  );
  return element.evaluate(change, value).then(() => heard);
}

const setSite = (node, site) => node.setAttribute("site", site);

/** The two builds have different maths libraries, so numbers may differ in their last digits. */
function assertSameResult(found, expected, place = "result") {
  if (typeof expected === "number") {
    assert.ok(Math.abs(found - expected) <= 1e-5 * Math.abs(expected), `${place}: ${found}, not ${expected}`);
  } else if (expected !== null && typeof expected === "object") {
    assert.deepEqual(Object.keys(found), Object.keys(expected), place);
    for (const key in expected) assertSameResult(found[key], expected[key], `${place}.${key}`);
  } else assert.equal(found, expected, place);
}

test("the element is a whole calculator that leaves its host alone", async (t) => {
  const link = `#${readFileSync(path.join(ROOT, "tests/format1/every-key.link"), "utf8").trim().replace("#", "")}`;
  const page = await open(t, EXAMPLES["minimal.html"], { fragment: link });
  const [typical] = await answer(page);
  await type(page, POWER, "1");
  const shown = await answer(page);
  assert.ok(shown[0] < typical);
  await field(page, "theme").click();
  // Autosave, if there were any, would write now at the latest.
  await page.evaluate(() => dispatchEvent(new Event("pagehide")));
  const host = await page.evaluate(async () => ({
    stored: localStorage.length + sessionStorage.length + document.cookie.length,
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
    elements: [...document.body.children].map(({ localName }) => localName),
    title: document.title,
    fragment: location.hash,
    violated: window.violated,
  }));
  const elements = ["script", "rf-boundary"];
  assert.deepEqual(host, { stored: 0, workers: 0, sheets: 0, elements, title: "Host", fragment: link, violated: [] });
  const results = (await page.evaluate(() => window.heard)).map(({ detail }) => fronts(detail));
  assert.deepEqual([results.length, results[0][0], results[1]], [2, typical, shown]);
});

test("the host's styles do not reach in", async (t) => {
  const picture = async (page) => page.locator("rf-boundary").screenshot();
  const element = `${SCRIPT}<rf-boundary compact></rf-boundary>`;
  const plain = await picture(await open(t, element));
  const loud = "color: lime; font: italic 40px serif; letter-spacing: 9px; text-transform: uppercase; text-align: right";
  app.serve("loud.css", `html, body, span, p, strong, canvas, button { ${loud} } body div, body span { padding: 30px }`);
  assert.ok(plain.equals(await picture(await open(t, `<link rel="stylesheet" href="loud.css">${element}`))));
});

test("the compact example is read-only, and its events follow the site attribute", async (t) => {
  app.serve("listen.js", EXAMPLES["listen.js"]);
  const page = await open(t, EXAMPLES["compact.html"]);
  const element = page.locator("rf-boundary");
  const expected = fronts(nativeResult(await element.getAttribute("site")));
  assert.deepEqual(await answer(page), expected);
  assert.equal(await page.textContent("body > output"), `The public stay ${expected[0]} m in front.`);
  assert.equal(await element.locator("input, select, textarea").count(), 0);

  for (const [site, cause] of [
    [siteFile({ antennas: [antenna(-1)] }), /power_w/],
    ["{", /ends early/],
  ]) {
    await after(element, setSite, site);
    assert.match(await page.textContent("body > output"), cause);
    assert.deepEqual([await answer(page), await element.evaluate((node) => node.result)], [[], null]);
  }
  const result = await after(element, setSite, siteFile());
  assertSameResult(result, nativeResult(siteFile()));
  assert.deepEqual(await element.evaluate((node) => node.result), result);
  // The same site again is a result again.
  assert.deepEqual(await after(element, setSite, siteFile()), result);

  await element.evaluate((node) => (node.removeAttribute("compact"), node.setAttribute("theme", "dark")));
  assert.equal(await field(page, POWER).inputValue(), "40");
  assert.equal(await page.locator(".rfb").getAttribute("data-theme"), "dark");
  assert.notEqual((await after(element, (node) => node.removeAttribute("site"))).name, result.name);
});

test("several elements keep apart, and survive being moved and removed", async (t) => {
  const tag = (id, power) => `${SCRIPT}<rf-boundary id="${id}" site='${siteFile({ antennas: [antenna(power)] })}'></rf-boundary>`;
  const page = await open(t, tag("a", 10) + tag("b", 40));
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  const [low, high] = [await answer(a), await answer(b)];
  assert.ok(low[0] < high[0]);
  await type(b, POWER, "10");
  await type(a, POWER, "40");
  await a.evaluate((node) => document.body.append(node));
  assert.deepEqual([await answer(a), await answer(b)], [high, low]);

  const removed = await a.elementHandle();
  await removed.evaluate((node) => node.remove());
  assert.equal(await removed.evaluate((node) => node.shadowRoot.textContent), "");
  await removed.evaluate((node) => document.body.append(node));
  assert.deepEqual([await answer(a), await answer(b)], [low, low]);
});

test("RfBoundary.assess gives the command line's result, and names bad input", async (t) => {
  const page = await open(t, SCRIPT, { ready: false });
  assertSameResult(await page.evaluate((text) => RfBoundary.assess(text), EVERY_KEY), nativeResult(EVERY_KEY));
  for (const [site, cause] of [
    [{ format: 1, antennas: [antenna(NaN)] }, /power_w/],
    [{ format: 1, antennas: [antenna(-1)] }, /power_w/],
    [{ format: 1, antenas: [] }, /Did you mean "antennas"/],
    [{ format: 2 }, /format 2/],
    [undefined, /empty/],
  ]) {
    const refuse = (site) => RfBoundary.assess(site).catch((error) => error instanceof Error && error.message);
    assert.match(await page.evaluate(refuse, site), cause);
  }
  assert.deepEqual(await page.evaluate(() => [Object.keys(RfBoundary), typeof wasm_bindgen]), [["assess"], "undefined"]);
});

test("the declarations fit real sites and results, and the TypeScript example runs from the disk", async (t) => {
  const folder = scratch(t);
  const published = siteFile({ method: "published", antennas: [antenna(80)] });
  const sites = [EVERY_KEY, readFileSync(path.join(ROOT, "tests/format1/flat-limits.json"), "utf8"), published];
  const literals = sites.map((site) => `(${site}) satisfies RfBoundary.Site;
    (${JSON.stringify(nativeResult(site))}) satisfies RfBoundary.Result;`);
  const files = {
    "assess.ts": EXAMPLES["assess.ts"],
    "listen.ts": EXAMPLES["listen.js"].replaceAll(/querySelector\(.*\)/g, "$&!"),
    "literals.ts": `${literals.join("\n")}\n// @ts-expect-error\nRfBoundary.assess({ format: 1, antenas: [] });`,
    "host.html": `${SCRIPT}<script src="assess.js"></script>`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  for (const name of ["rf-boundary.js", "rf-boundary.d.ts"]) copyFileSync(path.join(DIST, name), path.join(folder, name));
  const sources = ["assess.ts", "listen.ts", "literals.ts"].map((name) => path.join(folder, name));
  const program = ts.createProgram(sources, { strict: true, target: ts.ScriptTarget.ES2022, types: [], skipDefaultLibCheck: true });
  const faults = ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  assert.deepEqual(faults, []);
  program.emit();

  const page = await app.open(t, { path: pathToFileURL(path.join(folder, "host.html")).href, ready: false });
  assert.equal(await page.evaluate("publicDistance(40)"), fronts(nativeResult(siteFile()))[0]);
});
