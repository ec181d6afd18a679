// The simple page: one antenna, one band.

import assert from "node:assert/strict";
import { test } from "node:test";

import { BAND, POWER } from "./fixtures.js";
import { answer, field, settled, type, unfold, useBrowser } from "./harness.js";

const app = useBrowser();

/** Equation 1 for 18 dBi, against a limit in W/m². */
const equation1 = (/** @type {number} */ watts, /** @type {number} */ limit) =>
  Math.sqrt((watts * 10 ** 1.8) / (4 * Math.PI * limit));

test("opens on the typical boundary, beyond Equation 1 and near Table 2", async (t) => {
  const page = await app.open(t);
  const [publicM, workersM] = await answer(page);
  assert.ok(publicM > equation1(40, 4.5) && publicM < 7 * 1.12, `${publicM}`);
  assert.ok(workersM > equation1(40, 22.5) && workersM < 2.95 * 1.12, `${workersM}`);
  assert.match(await page.locator(".basis").innerText(), /far-field method.*1999\/519/);
  assert.equal(await page.locator(".safety li").count(), 3);
  assert.equal(await field(page, `${BAND}.cable_loss_db`).count(), 0);
});

test("follows each key, and reads a decimal comma", async (t) => {
  const page = await app.open(t);
  await field(page, POWER).clear();
  await field(page, POWER).pressSequentially("80,5");
  const comma = await answer(page);
  assert.ok(comma[0] > equation1(80.5, 4.5));
  assert.equal(await field(page, POWER).inputValue(), "80,5");
  await type(page, POWER, "80.5");
  assert.deepEqual(await answer(page), comma);
});

test("bad input keeps its text, says what is allowed and leaves no boundary", async (t) => {
  const page = await app.open(t);
  const typical = await answer(page);
  for (const text of ["", "-", "-4", "abc", "1e999", "1e12"]) {
    await type(page, POWER, text);
    assert.equal(await field(page, POWER).inputValue(), text);
    assert.equal(await field(page, POWER).getAttribute("aria-invalid"), "true");
    assert.match(await page.locator(`[id="${POWER}-remark"]`).innerText(), /\d W/);
    assert.deepEqual(await answer(page), []);
    assert.equal(await page.locator(".results canvas, .dimensions").count(), 0);
  }
  await type(page, POWER, "40");
  assert.deepEqual(await answer(page), typical);
});

test("a likely slip is named", async (t) => {
  const page = await app.open(t);
  await type(page, `${BAND}.frequency_mhz`, "2.6");
  assert.match(await page.locator(".form .remark.error").innerText(), /GHz/);
  await type(page, `${BAND}.frequency_mhz`, "900");
  await type(page, "antennas[0].height_m", "2300");
  assert.match(await page.locator(".form .remark.error").innerText(), /mm|millimetres/);
});

test("a folded section opens for its error", async (t) => {
  const page = await app.open(t);
  await unfold(page, "Losses");
  await type(page, `${BAND}.cable_loss_db`, "-1");
  await page.locator("summary", { hasText: "Losses" }).click();
  await field(page, `${BAND}.cable_loss_db`).waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Show me" }).click();
  await page.locator(`[name="${BAND}.cable_loss_db"]:focus`).waitFor();
});

test("units convert what is shown and never the value", async (t) => {
  const page = await app.open(t);
  const metres = await answer(page);
  await page.getByRole("button", { name: "switch to dBm" }).click();
  await page.getByRole("button", { name: "switch to dBd" }).click();
  await settled(page);
  assert.equal(await field(page, POWER).inputValue(), "46.021");
  assert.equal(await field(page, `${BAND}.gain_dbi`).inputValue(), "15.85");
  await page.getByRole("button", { name: "ft", exact: true }).click();
  const spare = (await answer(page))[0] - metres[0] / 0.3048;
  assert.ok(spare >= -1e-9 && spare < 0.01, `${spare}`);
  await page.getByRole("button", { name: "m", exact: true }).click();
  await type(page, POWER, "50");
  await page.getByRole("button", { name: "switch to W" }).click();
  await settled(page);
  assert.equal(await field(page, POWER).inputValue(), "100");
  assert.equal(await field(page, "antennas[0].height_m").inputValue(), "2.3");
});

test("a preset resets lists and choices that the user has changed", async (t) => {
  const page = await app.open(t);
  await field(page, "limits").selectOption({ index: 4 });
  await page.getByRole("radio", { name: /^Near-field/ }).check();
  await settled(page);
  assert.match(await page.locator(".basis").innerText(), /near-field method.*FCC/);
  assert.equal(await field(page, "preset").inputValue(), "");
  await field(page, "preset").selectOption({ label: "Flexi 900 MHz, GSM/EDGE worst case (3 × 40 W)" });
  await settled(page);
  assert.equal(await field(page, "limits").inputValue(), "0");
  assert.ok(await page.getByRole("radio", { name: /^Far-field/ }).isChecked());
  assert.ok((await answer(page))[0] > equation1(120, 4.5));
});

test("Table 2 stands beside an exact match, with what is larger marked", async (t) => {
  const page = await app.open(t);
  const rows = await page.locator(".dimensions tbody tr").all();
  const published = [];
  for (const [k, row] of rows.entries()) {
    const texts = await row.locator("td").allTextContents();
    const values = texts.map((text) => Number(text.replace(/[^\d.-]/g, "")));
    published.push(values[1]);
    for (const at of [1, 3]) {
      assert.equal(texts[at].includes("▲"), values[at] > values[at - 1], `row ${k}: ${texts}`);
    }
  }
  assert.deepEqual(published, [7, 2.4, 0.3, 0.4, 2, 0.95, 0.95]);
  assert.match(await rows[5].innerText(), /†\s*0\.95/);
  await type(page, POWER, "41");
  assert.equal(await page.locator(".dimensions .published").count(), 0);
});

test("the published method gives a row as printed, and refuses anything else", async (t) => {
  const page = await app.open(t);
  await page.getByRole("radio", { name: /^Published/ }).check();
  assert.deepEqual(await answer(page), [7, 2.95]);
  await type(page, POWER, "41");
  assert.deepEqual(await answer(page), []);
  assert.match(await page.locator(".form .remark.error").innerText(), /recalculate/i);
});

test("any row of Table 2 can be drawn without touching the site", async (t) => {
  const page = await app.open(t);
  const typical = await answer(page);
  await unfold(page, "Published boundaries");
  assert.equal(await page.locator(".table-2 td").count(), 224);
  const panel = page.locator("details", { has: page.locator(".table-2") });
  const picture = () => panel.locator("canvas").first().evaluate((c) => /** @type {HTMLCanvasElement} */ (c).toDataURL());
  const first = await picture();
  await page.getByRole("button", { name: "2600 MHz, 40 W" }).click();
  await settled(page);
  assert.notEqual(await picture(), first);
  assert.match(await panel.innerText(), /does not state the antenna/);
  assert.deepEqual(await answer(page), typical);
});

test("the reasoning uses the user's numbers", async (t) => {
  const page = await app.open(t);
  await type(page, POWER, "10");
  await unfold(page, "How this was calculated");
  await unfold(page, "SAR screening");
  const text = await page.locator(".results").innerText();
  assert.match(text, /631(\.0)? W/);
  assert.match(text, /Public: No\..*1\.0 W[^]*Workers: Yes\..*16\.8 W/);
});

test("retyping a value leaves the page scrolled where it was", async (t) => {
  const page = await app.open(t);
  await field(page, POWER).press("End");
  await page.evaluate(() => scrollTo(0, 500));
  const place = await field(page, POWER).boundingBox();
  for (const key of ["Backspace", "Backspace", "8", "0"]) {
    await page.keyboard.press(key);
    await settled(page);
    assert.deepEqual([await page.evaluate(() => scrollY), await field(page, POWER).boundingBox()], [500, place], key);
  }
});
