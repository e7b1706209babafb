import { InputError } from "./input-error.js";
import { isWorthRemembering, memoised } from "./memoised.js";
import { Exact } from "./price.js";

// Inside, a quantity is a whole count of steps, so that it is exact. Only text holds a decimal.

/** The parameter `quantityStep`. Left out, it is 1. */
export type QuantityStep = string | undefined;

export const isScaled = (step: QuantityStep): step is string => typeof step === "string" && step !== "1";

// A market uses few sizes many times over, and exact decimal arithmetic is slow.
const textIn = memoised((step: string) => memoised((steps: number) => new Exact(steps).times(step).toFixed()));

/** A count of steps as a decimal, such as "0.25". */
export const quantityText = (steps: number, step: QuantityStep): string =>
  isScaled(step) ? textIn(step)(steps) : String(steps);

/** As the protocol writes it: a number, unless the step is a fraction. */
export const writeQuantity = (steps: number, step: QuantityStep): number | string =>
  isScaled(step) && step.includes(".") ? quantityText(steps, step) : Number(quantityText(steps, step));

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;

function parseQuantity(written: string | number, step: string): number {
  const steps = DECIMAL.test(String(written)) ? new Exact(written).div(step) : undefined;
  if (!steps?.isInteger()) throw new InputError(`expected a multiple of the quantity step, ${step}`);
  return steps.toNumber();
}

const stepsIn = memoised((step: string) => memoised((written: string | number) => parseQuantity(written, step)));

/** Reads a decimal of 0 or more as a count of steps. */
export const readQuantity = (written: string | number, step: string): number =>
  isWorthRemembering(written) ? stepsIn(step)(written) : parseQuantity(written, step);
