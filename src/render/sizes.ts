import { isScaled, type QuantityStep, quantityText } from "../../spec/model/quantity.js";
import { withCommas } from "../text/limits.js";
import type { Story } from "./story.js";

export const stepOf = (story: Story): QuantityStep => story.reference.start.params.quantityStep;

export const sizeText = (qty: number, step: QuantityStep): string =>
  isScaled(step) ? quantityText(qty, step) : withCommas(qty);
