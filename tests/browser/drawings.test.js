// The top and side views, read back from their canvases.

import assert from "node:assert/strict";
import { test } from "node:test";

import { POWER, antenna, siteFile } from "./fixtures.js";
import { download, field, openFile, settled, type, useBrowser } from "./harness.js";

const app = useBrowser();

const BODY = [0x2f, 0x3d, 0x4d];
const PUBLIC = [0x9a, 0x4a, 0x00];

const view = (page, name) => page.locator(`canvas[data-view="${name}"]`).first();

/** The public's seven dimensions, as the table gives them. */
async function dimensions(page) {
  const cells = await page.locator(".dimensions tbody td:first-of-type").allTextContents();
  const [front, triangle, rear, sideBack, sideFront, up, down] = cells.map(Number);
  return { front, triangle, rear, sideBack, sideFront, up, down };
}

/** Where the canvas says the antenna's centre is, and its scale, in CSS pixels. */
async function frame(canvas) {
  const [x, y] = (await canvas.getAttribute("data-origin")).split(" ").map(Number);
  return { x, y, scale: Number(await canvas.getAttribute("data-scale")) };
}

/** The runs of one colour along a row or a column, as [start, end] in CSS pixels. Hairlines are left out. */
function runs(canvas, colour, line) {
  return canvas.evaluate(
    (element, { colour, row, column }) => {
      const density = element.width / element.getBoundingClientRect().width;
      const at = Math.floor((row ?? column) * density);
      const area = row === undefined ? [at, 0, 1, element.height] : [0, at, element.width, 1];
      const { data } = element.getContext("2d").getImageData(...area);
      const found = [];
      for (let k = 0; k < data.length / 4; k++) {
        if (colour.some((value, channel) => Math.abs(data[4 * k + channel] - value) > 6)) continue;
        if (found.at(-1)?.[1] === k) found.at(-1)[1] = k + 1;
        else found.push([k, k + 1]);
      }
      return found.filter(([start, end]) => end - start > density).map((run) => run.map((k) => k / density));
    },
    { colour, ...line },
  );
}

function assertEdge(found, expected, what) {
  const middles = found.map(([start, end]) => (start + end) / 2);
  assert.ok(
    middles.some((middle) => Math.abs(middle - expected) <= 0.5),
    `${what} should be at ${expected}, but the lines are at ${middles}`,
  );
}

const SMALL_CELL = {
  ...antenna(),
  height_m: 0.1,
  width_m: 0.05,
  depth_m: 0.03,
  bands: [{ frequency_mhz: 3500, power_w: 1, gain_dbi: 6, h_beamwidth_deg: 90, v_beamwidth_deg: 80 }],
};

for (const [name, subject] of Object.entries({ "0.2 m": SMALL_CELL, "7 m": antenna(), "30 m": antenna(750) })) {
  for (const [width, scale] of [[1366, 2], [360, 3]]) {
    test(`each edge of a ${name} zone is at the pixel its distance says, at ${width} px`, async (t) => {
      const page = await app.open(t, { width, scale });
      await openFile(page, "site.json", siteFile({ antennas: [subject] }));
      const zone = await dimensions(page);
      for (const [canvas, above, below] of [
        [view(page, "top-view"), zone.sideFront, zone.sideFront],
        [view(page, "side-view"), zone.up, zone.down],
      ]) {
        const { x, y, scale: pxPerM } = await frame(canvas);
        const box = await canvas.boundingBox();
        assert.equal(await canvas.evaluate((element) => element.width), Math.round(box.width * scale), "sharp");
        assert.ok((zone.front + zone.rear) * pxPerM > 90, "large enough to read");
        assertEdge(await runs(canvas, PUBLIC, { row: y - 0.8 * above * pxPerM }), x + zone.front * pxPerM, "the front");
        const across = await runs(canvas, PUBLIC, { column: x + 0.9 * zone.front * pxPerM });
        assertEdge(across, y - above * pxPerM, "the upper edge");
        assertEdge(across, y + below * pxPerM, "the lower edge");
      }
    });
  }
}

test("the antenna's body is drawn at the scale of the zones", async (t) => {
  const page = await app.open(t, { scale: 2 });
  const canvas = view(page, "side-view");
  const { x, y, scale } = await frame(canvas);
  const body = await runs(canvas, BODY, { column: x + 0.07 * scale });
  assert.ok(Math.abs(body[0][0] - (y - 1.15 * scale)) <= 0.5, `${body}`);
  assert.ok(Math.abs(body.at(-1)[1] - (y + 1.15 * scale)) <= 0.5, `${body}`);
});

test("the drawings and their text follow an edit and the unit", async (t) => {
  const page = await app.open(t, { scale: 2 });
  await type(page, POWER, "10");
  const [canvas, { front }] = [view(page, "top-view"), await dimensions(page)];
  const { x, y, scale } = await frame(canvas);
  assertEdge(await runs(canvas, PUBLIC, { row: y - 30 }), x + front * scale, "the front");
  await page.getByRole("button", { name: "ft", exact: true }).click();
  await page.locator(".figure", { hasText: "ft" }).first().waitFor();
  const feet = (await dimensions(page)).front.toFixed(2);
  assert.match(await canvas.getAttribute("aria-label"), new RegExp(`Public: Dfront ${feet} ft`));
});

test("a tilted boundary says how far down it really reaches", async (t) => {
  const page = await app.open(t);
  await openFile(page, "site.json", siteFile({ antennas: [{ ...antenna(), mechanical_tilt_deg: 30 }] }));
  const { front, down } = await dimensions(page);
  const said = Number(/reaches ([\d.]+) m below/.exec(await page.locator(".results").innerText())[1]);
  const spare = said - (front / 2 + (down * Math.sqrt(3)) / 2);
  assert.ok(spare >= -1e-9 && spare < 0.01, `${said}`);
});

test("the views export as PNG and as SVG", async (t) => {
  const page = await app.open(t);
  await type(page, "name", "Mill <roof>");
  const png = await download(page, () => page.getByRole("button", { name: "Save top view as PNG" }).click());
  assert.equal(png.name, "Mill-roof-A1-top-view.png");
  assert.equal(png.bytes.readUInt32BE(16), 3 * (await view(page, "top-view").boundingBox()).width);

  const { up } = await dimensions(page);
  const svg = await download(page, () => page.getByRole("button", { name: "Save side view as SVG" }).click());
  app.serve("view.svg", svg.bytes);
  await page.goto(`${app.url}view.svg`);
  const words = (await page.locator("text").allTextContents()).map((text) => text.trim()).join(" ");
  assert.match(words, new RegExp(`Public Dup ${up.toFixed(2)} m`));
});

test("drawings that were hidden on a phone are up to date when they return", async (t) => {
  const page = await app.open(t, { width: 360, scale: 2 });
  await page.getByRole("button", { name: "Edit inputs" }).click();
  await field(page, POWER).fill("120");
  await page.getByRole("button", { name: "Results" }).click();
  const canvas = view(page, "top-view");
  await canvas.waitFor();
  await settled(page);
  const [{ x, y, scale }, { front }] = [await frame(canvas), await dimensions(page)];
  assert.ok(front > 11);
  assertEdge(await runs(canvas, PUBLIC, { row: y - 30 }), x + front * scale, "the front");
});
