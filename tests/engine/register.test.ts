import fc from "fast-check";
import { expect, test } from "vitest";
import { Register } from "../../src/engine/register.js";

// Each pair has one 32-bit FNV-1a hash.
const COLLIDING = ["costarring", "liquid", "declinate", "macallums", "altarage", "zinke"];

/** Adds each id that is not there, and removes each that is. */
function toggle(ids) {
  const register = new Register();
  const model = new Map();
  ids.forEach((id, receipt) => {
    const order = model.get(id);
    if (register.get(id) !== order) throw new Error(`${id} is wrong at step ${receipt}`);
    if (order) {
      register.remove(order);
      model.delete(id);
    } else {
      model.set(id, { terms: { id }, receipt });
      register.add(model.get(id));
    }
  });
  expect(register.all()).toEqual([...model.values()]);
  expect(register.size).toBe(model.size);
}

test("a register finds its orders as a Map would, while it grows and shrinks", () => {
  const id = fc.oneof(fc.constantFrom(...COLLIDING), fc.nat(60).map(String));
  const property = fc.property(fc.array(id, { maxLength: 200, size: "max" }), (ids) => {
    toggle(ids);
    toggle([...ids, ...ids, ...ids]);
  });
  fc.assert(property, { seed: 1 });
});

test("a register holds a deep book", () => {
  const ids = Array.from({ length: 50_000 }, (_, index) => `o${index}`);
  toggle([...ids, ...ids.slice(3)]);
});
