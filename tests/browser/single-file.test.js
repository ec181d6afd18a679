// dist/rf-boundary.html, on its own, from the disk.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { firefox } from "playwright-core";

import { fronts, nativeResult, scratch } from "./delivery.js";
import { LIST_HEADER, POWER, siteFile } from "./fixtures.js";
import { answer, DIST, download, field, openFile, type, useBrowser } from "./harness.js";

const app = useBrowser();
const FILE = path.join(DIST, "rf-boundary.html");

function alone(t) {
  const copy = path.join(scratch(t), "my calculator.html");
  copyFileSync(FILE, copy);
  return pathToFileURL(copy).href;
}

/** Opens a site, checks the answer against the command line, edits it and reloads. */
async function exercise(page) {
  await answer(page);
  await openFile(page, "site.json", siteFile());
  const expected = fronts(nativeResult(siteFile()));
  assert.deepEqual(await answer(page), expected);
  const colours = await page.locator("canvas").first().evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  assert.ok(colours > 10, "the view is drawn");
  await type(page, POWER, "10");
  const edited = await answer(page);
  assert.ok(edited[0] < expected[0]);
  await page.reload();
  assert.deepEqual(await answer(page), edited);
}

test("it is at most 700 kB gzipped", () => {
  const size = gzipSync(readFileSync(FILE)).length;
  assert.ok(size <= 700_000, `${size} bytes`);
});

test("every script carries the notices", () => {
  for (const name of ["rf-boundary.html", "rf-boundary.js", "THIRD-PARTY-NOTICES.txt"]) {
    const text = readFileSync(path.join(DIST, name), "utf8");
    for (const part of ["\nyew 0.", "\ncalamine 0.", "\nplotters 0.", "WHATWG", "Permission is hereby granted"]) {
      assert.ok(text.includes(part), `${name} lacks ${part}`);
    }
  }
});

test("it calculates, imports and saves with no request", async (t) => {
  const [url, requests] = [alone(t), new Set()];
  const page = await app.open(t, { path: url, before: (page) => page.on("request", (sent) => requests.add(sent.url())) });
  await exercise(page);
  await openFile(page, "list.csv", `${LIST_HEADER}\nRoof,900,40,18,60,8,2.3,0.5,0.2`);
  await field(page, "accept").click();
  await field(page, "save-dialog").click();
  const saved = await download(page, () => field(page, "save-site").click());
  assert.equal(JSON.parse(saved.text).antennas[0].name, "Roof");
  assert.deepEqual([...requests].filter((sent) => !/^(blob|data):/.test(sent)), [url]);
});

test("it works in Firefox", { skip: !process.env.FIREFOX && "FIREFOX is not set" }, async (t) => {
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX });
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(alone(t));
  await exercise(page);
});
