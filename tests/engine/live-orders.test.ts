import fc from "fast-check";
import { expect, test } from "vitest";
import { LiveOrders } from "../../src/engine/live-orders.js";

// Each pair has one 32-bit FNV-1a hash.
const COLLIDING = ["costarring", "liquid", "declinate", "macallums", "altarage", "zinke"];

/** Adds each id that is not there, and removes each that is. */
function toggle(ids) {
  const live = new LiveOrders();
  const model = new Map();
  ids.forEach((id, receipt) => {
    const order = model.get(id);
    if (live.get(id) !== order) throw new Error(`${id} is wrong at step ${receipt}`);
    if (order) {
      live.remove(order);
      model.delete(id);
    } else {
      model.set(id, { terms: { id }, receipt });
      live.add(model.get(id));
    }
  });
  expect(live.all()).toEqual([...model.values()]);
  expect(live.size).toBe(model.size);
}

test("live orders are found as in a Map, while they grow and shrink", () => {
  const id = fc.oneof(fc.constantFrom(...COLLIDING), fc.nat(60).map(String));
  const property = fc.property(fc.array(id, { maxLength: 200, size: "max" }), (ids) => {
    toggle(ids);
    toggle([...ids, ...ids, ...ids]);
  });
  fc.assert(property, { seed: 1 });
});

test("a deep book is held", () => {
  const ids = Array.from({ length: 50_000 }, (_, index) => `o${index}`);
  toggle([...ids, ...ids.slice(3)]);
});
