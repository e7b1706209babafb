import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { toJsonLines } from "../../src/protocol/wire.js";
import { buy, HOSTILE_IDS, sell, sequenceOf } from "../report/examples.js";
import { layoutFaults, useBrowser } from "./browser.js";

const { folder, save, pageOf, open, complaints } = useBrowser();

const IEX = "spec/venues/iex/scenarios/filing-example.yaml";
const lines = (objects) => objects.map((object) => `${JSON.stringify(object)}\n`).join("");
const step = (page) => page.locator(".story").first().locator(".step:visible");
const lit = (page) =>
  page.locator(".lit").evaluateAll((states) => states.map((state) => state.dataset.state.split(".").at(-1)).sort());
const failingCheck = () =>
  pageOf(
    1,
    "check",
    "--rulebook",
    "price-time",
    "--features",
    "reduce",
    "--runs",
    "200",
    "--out",
    join(folder, "out"),
    "--",
    process.execPath,
    "examples/nodejs-order-book.js",
  );

describe("a run", () => {
  it("steps by key and by click, showing the book, the clause and the order's state", async () => {
    const page = await open(pageOf(0, "run", IEX));
    expect(await step(page).innerText()).toContain("away 10.10 × 10.20");

    for (let presses = 0; presses < 4; presses++) await page.keyboard.press("ArrowRight");
    expect(await step(page).innerText()).toMatch(/bid unstable at 10\.10.*A\s+100\s+10\.09.*11\.190\(b\)\(7\)\(C\)/s);
    expect(await lit(page)).toEqual(["noDiscretion", "noMinimum", "resting", "timerPending"]);
    await page.locator('[data-order="B"]:visible').click();
    expect(await lit(page)).toEqual(["noDiscretion", "noMinimum", "resting", "unadjusted"]);

    await page.locator(".events button").last().click();
    expect(await step(page).innerText()).toMatch(/A\s+100\s+10\.10.*11\.190\(b\)\(7\)\(E\)\(i\)/s);
    await page.locator('[data-order="C"]:visible').click();
    expect(await lit(page)).toEqual(["cancelled"]);

    await page.locator('.wide .strip[data-step="1"]').click({ position: { x: 5, y: 2 } });
    expect(await step(page).locator("h3").innerText()).toContain("buy A");
    await page.keyboard.press("ArrowRight");
    expect(await step(page).locator("h3").innerText()).toContain("buy B");
    await page.getByRole("button", { name: "Back" }).click();
    expect(await step(page).locator("h3").innerText()).toContain("buy A");
  });

  it("has its picture and every step with scripts off", async () => {
    const page = await open(pageOf(0, "run", IEX), { javaScriptEnabled: false });
    expect(await page.locator("svg.picture:visible").textContent()).toMatch(/bid unstable.*buy A/s);
    expect(await step(page).count()).toBe(await page.locator(".events li").count());
    expect(await page.locator(".controls:visible").count()).toBe(0);
  });

  it("follows the reader's colour scheme", async () => {
    const url = pageOf(0, "run", IEX);
    const brightness = async (colorScheme) =>
      (await open(url, { colorScheme })).evaluate(() =>
        Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)),
      );
    expect(await brightness("dark")).toBeLessThan(50);
    expect(await brightness("light")).toBeGreaterThan(200);
  });
});

describe("a check", () => {
  it("that fails opens at the difference, with both books marked", async () => {
    const page = await open(failingCheck());
    expect(await page.locator("header .clause-card").innerText()).toMatch(/reading.*common\.reduce/s);
    expect(await step(page).locator("h3").innerText()).toContain("replace");
    expect(await step(page).locator(".book:has(.differs)").count()).toBe(2);
    await page.keyboard.press("ArrowLeft");
    expect([await step(page).locator(".book").count(), await step(page).locator(".differs").count()]).toEqual([2, 0]);
  });

  it("that passes counts the clauses", async () => {
    const page = await open(
      pageOf(
        0,
        "check",
        "--rulebook",
        "price-time",
        "--runs",
        "30",
        "--",
        process.execPath,
        "examples/limit-order-book.js",
      ),
    );
    expect(await page.locator(".coverage tr", { hasText: /common\.trade(?!-)/ }).innerText()).toMatch(
      /\s[1-9][\d,]*\s*$/,
    );
    expect(await page.locator(".missed").innerText()).toContain("price-time.post-only");
  });
});

it("an audit shows the part of a long log around its finding", async () => {
  const round = (n) => [
    buy(`b${n}`, 5, "10.00"),
    sell(`s${n}`, 5, "10.00"),
    { type: "trade", buy: `b${n}`, sell: `s${n}`, qty: 5, price: n === 400 ? "9.99" : "10.00" },
  ];
  const log = [
    { type: "start", rulebook: "price-time" },
    ...Array.from({ length: 500 }, (_, n) => round(n + 1)).flat(),
  ];
  const page = await open(pageOf(1, "audit", save(lines(log))));
  expect(await page.locator(".story").innerText()).toContain("events 788 to 803 of 1,000");
  expect(await step(page).locator("li.differs").allInnerTexts()).toEqual([
    expect.stringContaining("@ 10.00"),
    expect.stringContaining("@ 9.99"),
  ]);
  await page.keyboard.press("ArrowRight");
  expect(await step(page).locator("h3").innerText()).toContain("buy b401");
});

it("a diff shows both rulebooks side by side", async () => {
  const page = await open(
    pageOf(1, "diff", "iex@2022-10", "iex@2023-01", "--runs", "200", "--out", join(folder, "out")),
  );
  expect(await page.locator("header .clause-card").first().innerText()).toContain("iex.no-instruction");
  expect(await step(page).locator(".party").allInnerTexts()).toEqual(["iex@2022-10", "iex@2023-01"]);
  expect(await step(page).locator(".outcome").allInnerTexts()).toEqual([
    expect.stringContaining("is rejected"),
    expect.stringContaining("rests"),
  ]);
  await page.locator(".events button").first().click();
  expect(await step(page).innerText()).toContain("Event 1");
});

describe("hostile text", () => {
  const orders = HOSTILE_IDS.map((id) => buy(id, 1, "10.00"));
  const symbol = HOSTILE_IDS[0];
  const log = [
    { type: "start", rulebook: "price-time" },
    ...orders,
    { type: "trade", buy: HOSTILE_IDS[1], sell: HOSTILE_IDS[2], qty: 1, price: "10.00" },
  ];

  it.each([
    ["run", 0, toJsonLines(sequenceOf("price-time", orders))],
    ["audit", 1, lines(log.map((line) => ({ ...line, symbol })))],
  ])("stays text in the page that %s writes", async (command, status, input) => {
    const page = await open(pageOf(status, command, save(input)));
    for (const button of await page.locator(".events button").all()) await button.click();
    for (const chip of await page.locator("[data-order]:visible").all()) {
      await chip.click();
      expect([await chip.getAttribute("aria-pressed"), await lit(page)]).toEqual(["true", ["resting"]]);
    }
    expect(await page.locator(".events").innerText()).toContain(HOSTILE_IDS[1]);
    expect([await page.locator("img, #in").count(), await page.locator("script").count()]).toEqual([0, 1]);
    expect(await page.title()).not.toBe("in");
  });

  it("would be stopped by the page's policy if it got in", async () => {
    const page = await open(pageOf(0, "run", IEX));
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement("script"), { text: "document.title='in'" })),
    );
    expect(await page.title()).not.toBe("in");
    await expect.poll(() => complaints.splice(0)).toEqual([expect.stringContaining("Content Security Policy")]);
  });
});

it.each([
  ["the IEX example", () => pageOf(0, "run", IEX)],
  ["the EDGX stop example", () => pageOf(0, "run", "spec/venues/cboe/scenarios/filing/filing-stop-orders.yaml")],
  ["an ALO Reserve", () => pageOf(0, "run", "spec/venues/nyse/scenarios/alo/alo-reserve.yaml")],
  ["a failing check", failingCheck],
  [
    "long ids",
    () =>
      pageOf(
        0,
        "run",
        save(
          toJsonLines(
            sequenceOf("price-time", [buy("W".repeat(200), 1e9, "9999999.99"), sell("注".repeat(50), 1e9, "0.01")]),
          ),
        ),
      ),
  ],
])("%s has no overlap or clipping at any width", async (_, write) => {
  const page = await open(write());
  for (const width of [1280, 768, 360]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.locator(".story").first().locator("svg.picture:visible").count()).toBe(1);
    expect(await layoutFaults(page), `at ${width} px`).toEqual([]);
  }
});
