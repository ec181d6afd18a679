// The site plan and the section, under the mouse, the finger and the keyboard.

import assert from "node:assert/strict";
import { test } from "node:test";

import { POWER, antenna, siteFile } from "./fixtures.js";
import { field, openFile, settled, type, unfold, useBrowser } from "./harness.js";

const app = useBrowser();

const PAIR = siteFile({ antennas: [antenna(), { ...antenna(), name: "A2", x_m: 12, azimuth_deg: 180 }] });

async function openPlan(t, visit = { height: 1000 }) {
  const page = await app.open(t, visit);
  await openFile(page, "site.json", PAIR);
  if (!visit.touch) await unfold(page, "position and direction");
  await page.locator('[data-view="site-plan"]').evaluate((canvas) => canvas.scrollIntoView({ block: "center" }));
  return page;
}

/** The scale of a map, and a function from its metres to the window's pixels. */
async function mapOf(page, name = "site-plan") {
  await settled(page);
  const canvas = page.locator(`[data-view="${name}"]`);
  const [x, y] = (await canvas.getAttribute("data-origin")).split(" ").map(Number);
  const [scale, box] = [Number(await canvas.getAttribute("data-scale")), await canvas.boundingBox()];
  return { scale, px: (east, north) => [box.x + x + east * scale, box.y + y - north * scale] };
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
  await settled(page);
}

async function assertValue(page, name, expected, within) {
  await settled(page);
  const value = Number(await field(page, name).inputValue());
  assert.ok(Math.abs(value - expected) <= within, `${name} is ${value}, not ${expected}`);
}

test("an antenna is dragged to a spot in one undo step", async (t) => {
  const page = await openPlan(t);
  const { px, scale } = await mapOf(page);
  await drag(page, px(12, 0), px(8, 3));
  await assertValue(page, "antennas[1].x_m", 8, 2 / scale);
  await assertValue(page, "antennas[1].y_m", 3, 2 / scale);
  await page.keyboard.press("Control+z");
  await assertValue(page, "antennas[1].x_m", 12, 0);
});

test("an antenna is turned by its knob, and moved and turned by the keyboard", async (t) => {
  const page = await openPlan(t);
  const [x, y] = (await mapOf(page)).px(0, 0);
  await drag(page, [x, y - 58], [x + 80, y]);
  await assertValue(page, "antennas[0].azimuth_deg", 90, 2);
  await type(page, "antennas[0].azimuth_deg", "355");
  await page.getByRole("slider", { name: "Turn A1" }).press("Shift+ArrowRight");
  await assertValue(page, "antennas[0].azimuth_deg", 5, 0);
  await page.getByLabel("Move A1").press("ArrowUp");
  await assertValue(page, "antennas[0].y_m", 0.1, 0);
});

test("the plan pans, zooms about the pointer and fits again, without changing the site", async (t) => {
  const page = await openPlan(t);
  const [fitted, revision] = [await mapOf(page), await page.locator(".rfb").getAttribute("data-revision")];
  const [x, y] = fitted.px(6, 5);
  await drag(page, [x, y], [x + 40, y + 30]);
  const moved = (await mapOf(page)).px(6, 5);
  assert.ok(Math.hypot(moved[0] - x - 40, moved[1] - y - 30) < 1.5, `${moved}`);

  await page.mouse.wheel(0, -120);
  await page.locator(`[data-view="site-plan"]:not([data-scale="${fitted.scale}"])`).waitFor();
  const zoomed = await mapOf(page);
  assert.ok(zoomed.scale > fitted.scale && Math.abs(zoomed.px(6, 5)[0] - moved[0]) < 1.5);
  await page.getByRole("button", { name: "Fit the site plan" }).click();
  await page.locator(`[data-view="site-plan"][data-scale="${fitted.scale}"]`).waitFor();
  assert.equal(await page.locator(".rfb").getAttribute("data-revision"), revision);
});

test("the probe reads a spot as a named point there does", async (t) => {
  const page = await openPlan(t);
  const { px } = await mapOf(page);
  await page.mouse.move(...px(0, 6));
  assert.match(await page.locator(".dw-tooltip").innerText(), /Over the public limit[^]*V\/m[^]*A1, 900 MHz/);
  await page.mouse.click(...px(3, 6));
  await page.locator(".dw-readout").waitFor();
  const figures = await page.locator(".dw-readout .dw-figures dd").allTextContents();
  await page.getByRole("button", { name: "Keep as a named point" }).click();
  assert.equal(await page.locator(".spot .figures").innerText(), `Public ${figures[0]} · workers ${figures[1]} · ${figures[2]}`);
});

test("the heat map has the legend's colour for what is over each limit", async (t) => {
  const page = await openPlan(t);
  await page.getByRole("checkbox", { name: "Boxes" }).uncheck();
  await settled(page);
  const commonest = (name, east, north) =>
    page.locator(`[data-view="${name}"]`).evaluate((canvas, { east, north }) => {
      const [x, y] = canvas.dataset.origin.split(" ").map(Number);
      const scale = Number(canvas.dataset.scale);
      const { data } = canvas.getContext("2d").getImageData(x + east * scale - 2, y - north * scale - 2, 5, 5);
      const colours = Array.from({ length: 25 }, (_, k) => [...data.slice(4 * k, 4 * k + 3)].join());
      return colours.sort()[12];
    }, { east, north });
  const [overPublic, overWorkers] = ["255,194,94", "232,103,127"];
  assert.equal(await commonest("site-plan", 0.6, 5.5), overPublic);
  assert.equal(await commonest("site-plan", 12.5, -2.2), overWorkers);
  assert.equal(await commonest("section", 5.5, 0.4), overPublic);
  assert.ok(![overPublic, overWorkers].includes(await commonest("site-plan", 0.6, -3.3)));
});

test("bad input takes the maps away, and they return", async (t) => {
  const page = await openPlan(t);
  await type(page, POWER, "x");
  assert.equal(await page.locator(".results canvas").count(), 0);
  await type(page, POWER, "40");
  assert.equal(await page.locator(".dw-map canvas").count(), 2);
  await field(page, "map-level").selectOption("At another height");
  await type(page, "map-height", "high");
  assert.equal(await page.locator('[data-view="site-plan"]').count(), 0);
  await type(page, "map-height", "-1,5");
  assert.match(await page.locator('[data-view="site-plan"]').getAttribute("aria-label"), /at height -1.5 m/);
});

test("a finger probes, drags an antenna and pinches", async (t) => {
  const page = await openPlan(t, { width: 360, height: 740, touch: true });
  const before = await mapOf(page);
  const session = await page.context().newCDPSession(page);
  const gesture = async (...moments) => {
    for (const [k, fingers] of [...moments, []].entries()) {
      const type = k === 0 ? "touchStart" : fingers.length ? "touchMove" : "touchEnd";
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
    }
  };
  const canvas = page.locator('[data-view="site-plan"]');
  await gesture([before.px(0, 0)], [before.px(0, -2)], [before.px(0, -4)]);
  await page.getByLabel(/Move A1.* -(3\.9|4)[\d.]* m north/).waitFor();

  const [x, y] = (await mapOf(page)).px(6, 3);
  await gesture([[x - 15, y], [x + 15, y]], [[x - 30, y], [x + 30, y]], [[x - 45, y], [x + 45, y]]);
  await canvas.and(page.locator(`:not([data-scale="${before.scale}"])`)).waitFor();
  await page.touchscreen.tap(x, y);
  await page.locator(".dw-readout").waitFor();
  assert.ok((await mapOf(page)).scale > 2 * before.scale);
});

test("on a phone the barrier is one press from its question, drawn and listed alike", async (t) => {
  const page = await app.open(t, { width: 360, height: 740 });
  await page.getByRole("button", { name: "Edit inputs" }).click();
  await unfold(page, "Where does the barrier go");
  await type(page, "floor_z_m", "-2");
  await page.getByRole("button", { name: "Show the answer" }).click();
  const drawing = page.locator('[data-view="barrier"]').first();
  await drawing.waitFor();
  await page.waitForFunction(() => Math.abs(document.querySelector('[data-landmark="Barrier"]').getBoundingClientRect().top) < 30);
  const sides = await page.getByRole("table", { name: "Public barrier" }).locator("td:last-child").allTextContents();
  assert.ok(sides.length >= 4 && (await drawing.getAttribute("aria-label")).includes(sides.join(", ")));
});

test("after an edit the plan is the one that the edited site gives afresh", async (t) => {
  const pixels = async (page) => {
    await page.getByRole("button", { name: "Fit the site plan" }).click();
    await settled(page);
    return page.locator('[data-view="site-plan"]').evaluate((canvas) => canvas.toDataURL());
  };
  const edited = await openPlan(t);
  const before = await pixels(edited);
  await type(edited, POWER, "160");
  const fresh = await app.open(t, { height: 1000 });
  await openFile(fresh, "site.json", PAIR.replace('"power_w":40', '"power_w":160'));
  const after = await pixels(edited);
  assert.ok(after !== before && after === (await pixels(fresh)));
});
