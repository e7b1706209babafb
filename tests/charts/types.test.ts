import { describe, expect, test } from "vitest";
import { setupChart } from "../../spec/common/chart.js";

describe("a chart in JavaScript", () => {
  const { when, act, lifecycle } = setupChart({ facts: { isOdd: () => true }, events: ["WAKE"] });

  test.each([
    [() => when("isOd"), /no fact "isOd"; it has .*isOdd/],
    [() => act("cancle"), /no action "cancle"; it has .*cancel/],
    [() => act("cancel"), /"cancel" needs a clause/],
    [() => lifecycle({ on: { WAKE: {}, WOKE: {} } }), /no event "WOKE"; it has .*WAKE/],
    [() => lifecycle({ on: { WAKE: { target: "#canceled" } } }), /canceled/],
  ])("is refused as it is written: %s", (write, message) => {
    expect(write).toThrow(message);
  });
});
