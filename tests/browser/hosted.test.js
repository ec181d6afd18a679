// dist/ as a site: in a sub-folder, installed, offline and updated.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { EXAMPLES, host, scratch, STRICT, watchPolicy } from "./delivery.js";
import { POWER } from "./fixtures.js";
import { answer, DIST, download, field, ROOT, settled, type, useBrowser } from "./harness.js";

const app = useBrowser();

async function visit(t, folder, settings) {
  const page = await app.open(t, { path: folder, ...settings });
  await page.evaluate(async () => {
    const { serviceWorker } = navigator;
    if (!serviceWorker.controller) await new Promise((taken) => (serviceWorker.oncontrollerchange = taken));
  });
  return page;
}

/** The browser's offline switch alone might not reach the service worker, so the server forgets the files too. */
async function unplug(page, folder) {
  for (const name of readdirSync(DIST)) app.serve(folder + name, "gone");
  await page.context().setOffline(true);
}

/** Packs a second version, which marks the window. */
function nextVersion(t) {
  const [unpacked, packed] = [scratch(t), scratch(t)];
  cpSync(path.join(ROOT, "target/unpacked"), unpacked, { recursive: true });
  appendFileSync(path.join(unpacked, "rf-boundary-web.js"), "\nwindow.isNext = true;");
  execFileSync(process.execPath, ["scripts/pack/main.js", unpacked, packed], { cwd: ROOT });
  return packed;
}

const isNext = (page) => page.evaluate(() => window.isNext === true);

test("the release archive serves from a sub-folder, under a strict policy, and then offline", async (t) => {
  const [archives, unpacked] = [path.join(ROOT, "target/archive"), scratch(t)];
  execFileSync("tar", ["-xzf", path.join(archives, readdirSync(archives)[0]), "-C", unpacked, "--strip-components=1"]);
  assert.deepEqual(readdirSync(unpacked), readdirSync(DIST));
  host(app, "tools/rf/", unpacked, STRICT);
  const requests = [];
  const before = (page) => {
    page.on("request", (request) => requests.push(request.url()));
    return watchPolicy(page);
  };
  const page = await visit(t, "tools/rf/", { before });
  const online = await answer(page);
  assert.equal(online.length, 2);
  assert.deepEqual(await page.evaluate(() => window.violated), []);
  assert.deepEqual(requests.filter((url) => !/^(blob|data):/.test(url) && !url.startsWith(`${app.url}tools/rf/`)), []);
  assert.equal(await field(page, "update").count(), 0);

  await unplug(page, "tools/rf/");
  for (const address of ["tools/rf/", "tools/rf/index.html?from=home-screen"]) {
    await page.goto(app.url + address);
    assert.deepEqual(await answer(page), online);
  }
  await type(page, POWER, "1");
  assert.ok((await answer(page))[0] < online[0]);
});

test("the page offers the single file", async (t) => {
  const page = await visit(t, "");
  const file = await download(page, () => page.locator('a[download="rf-boundary.html"]').click());
  assert.ok(file.bytes.equals(readFileSync(path.join(DIST, "rf-boundary.html"))));
});

test("Chromium finds the page fit to install", async (t) => {
  host(app, "install/", DIST);
  const page = await visit(t, "install/");
  const tools = await page.context().newCDPSession(page);
  const { errors, manifest } = await tools.send("Page.getAppManifest");
  assert.deepEqual([errors, manifest.scope], [[], `${app.url}install/`]);
  const { installabilityErrors } = await tools.send("Page.getInstallabilityErrors");
  // Every context that Playwright makes is an incognito one.
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
  for (const { src, sizes } of JSON.parse(readFileSync(path.join(DIST, "manifest.webmanifest"))).icons) {
    const png = readFileSync(path.join(DIST, src));
    assert.equal(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, sizes);
  }
});

test("a new version waits until it is whole and accepted, and keeps the user's work", async (t) => {
  host(app, "a/", DIST);
  host(app, "b/", DIST);
  const page = await visit(t, "a/");
  const neighbour = await visit(t, "b/", { context: page.context() });
  const next = nextVersion(t);

  host(app, "a/", next);
  app.serve("a/index.html", readFileSync(path.join(DIST, "index.html")));
  const halfUploaded = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((changed) => (installing.onstatechange = changed));
    return installing.state;
  });
  assert.equal(halfUploaded, "redundant");

  host(app, "a/", next);
  await page.bringToFront();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await field(page, "update").waitFor();
  await page.reload();
  await field(page, "update").waitFor();
  assert.equal(await isNext(page), false);

  const otherTab = await visit(t, "a/", { context: page.context() });
  await type(page, POWER, "33");
  for (const tab of [page, otherTab]) {
    assert.equal(await isNext(tab), false);
    await Promise.all([tab.waitForEvent("load"), field(tab, "update").click()]);
    await settled(tab);
    assert.equal(await isNext(tab), true);
  }
  assert.equal(await field(page, POWER).inputValue(), "33");
  assert.equal((await page.evaluate(() => caches.keys())).length, 2);

  await unplug(page, "b/");
  await neighbour.reload();
  assert.equal((await answer(neighbour)).length, 2);
});

test("other pages in the folder are left to the server", async (t) => {
  host(app, "mixed/", DIST);
  const page = await visit(t, "mixed/");
  for (const text of ["first", "second"]) {
    app.serve("mixed/notes.html", text);
    await page.goto(`${app.url}mixed/notes.html`);
    assert.equal(await page.textContent("body"), text);
  }
});

test("the page works in a sandboxed frame", async (t) => {
  app.serve("frame.html", EXAMPLES["frame.html"]);
  const page = await app.open(t, { path: "frame.html", ready: false });
  const frame = page.frames()[1];
  assert.equal(await frame.evaluate(() => origin), "null");
  const [typical] = await answer(frame);
  await type(frame, POWER, "1");
  assert.ok((await answer(frame))[0] < typical);
});
