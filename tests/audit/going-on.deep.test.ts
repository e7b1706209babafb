import { describe, expect, test } from "vitest";
import { audit, blamed, CALL, QUEUE, table } from "./short-rows.js";
import { auditTexts, linesOf } from "./views.js";

describe("the full view", () => {
  const JUMP = [...QUEUE, "4 buy x 30 10.05", "4 trade x b 30 10.05"];

  test.each([
    ["one line for two fills", [...QUEUE, "4 buy x 150 10.05", "4 trade x - 150 10.05"], []],
    [
      "a trade logged after later orders",
      [...QUEUE, "4 buy x 9 10.05", "5 buy y 1 9.00", "6 cancel y", "4 trade x a 9 10.05"],
      [],
    ],
    ["a trade made only at a later order", [...QUEUE, "4 buy x 9 10.05", "5 buy y 1 9.00", "5 trade x a 9 10.05"], [5]],
    [
      "an order that was passed over and then trades",
      [...JUMP, "5 buy y 150 10.05", "5 trade y a 100 10.05", "5 trade y b 50 10.05"],
      [6],
    ],
    [
      "an order that was passed over and then overfilled",
      [...JUMP, "5 buy y 150 10.05", "5 trade y a 150 10.05"],
      [6, 8],
    ],
    [
      "an order that jumped and is then passed over",
      [...JUMP, "5 sell c 9 10.05", "6 buy y 9 10.05", "6 trade y c 9 10.05"],
      [6, 9],
    ],
    [
      "a better price passed for an order set aside",
      [...JUMP, "5 sell c 9 10.04", "6 buy y 9 10.05", "6 trade y a 9 10.05"],
      [6, 9],
    ],
    [
      "an order set aside that trades at another price",
      [...JUMP, "5 cancel b", "6 buy y 9 10.07", "6 trade y a 9 10.06"],
      [6, 9],
    ],
    ["an auction paired in another order", [...CALL, "6 trade a d 300 10.02", "6 trade b c 100 10.02"], []],
  ])("%s", async (_, rows, lines) => expect(linesOf(await audit(rows))).toEqual(lines));

  test("an auction's tie departs from a convention, and less volume from the definition", async () => {
    const call = ["1 queuing", "2 buy a 100 10.04", "3 sell b 100 10.00", "4 rth"];
    expect(blamed(await audit([...call, "4 trade a b 100 10.04"]))).toEqual(["6 price-time.auction-tie"]);
    expect(blamed(await audit([...call, "4 trade a b 100 10.01"]))).toEqual(["6 price-time.auction-tie"]);
    expect(blamed(await audit([...call, "4 trade a b 60 10.00"]))).toEqual(["6 price-time.auction"]);
  });

  test.each(["full", "market-data"])(
    "in the %s view, a waived clause is counted and others still hold",
    async (view) => {
      const options = { view, waive: ["common.priority"] };
      expect(await audit(JUMP, options)).toMatchObject({ verdict: "held", waived: { "common.priority": 1 } });
      const worse = [...JUMP, "5 sell c 9 10.06", "6 buy y 9 10.06", "6 trade y c 9 10.06"];
      expect(blamed(await audit(worse, options))).toEqual(["9 common.priority-price"]);
      await expect(audit(JUMP, { view, waive: ["common.trade-limit"] })).rejects.toThrow(/only a reading/);
    },
  );

  test("a Day order is owed nothing on a venue's next day, and its id is free", async () => {
    const days = table("1 sell a 300 20.05", "2 sell c 9 20.08", "3 buy a 9 20.08", "3 trade a c 9 20.08")
      .replace(",1s,", ",2023-02-06T10:00:00,")
      .replace(/,(\d)s,/g, ",2023-02-07T10:00:0$1,");
    expect((await auditTexts({ "log.csv": days }, { rulebook: "iex" })).verdict).toBe("held");
    expect((await auditTexts({ "log.csv": days }, { rulebook: "price-time" })).verdict).toBe("broken");
  });

  test("times that look like epochs are refused only where a timer needs their unit", async () => {
    const log = "type,t,id,side,qty,price,dLimit\norder,1675693800101,a,buy,100,20.00,reprice\n";
    const signal = `${log}cqi,1675693800102,,bid,,20.00,\n`;
    expect((await auditTexts({ "log.csv": log }, { rulebook: "iex" })).events).toBe(1);
    await expect(auditTexts({ "log.csv": signal }, { rulebook: "iex" })).rejects.toThrow(/line 3: .*--time-unit ms/);
  });
});
