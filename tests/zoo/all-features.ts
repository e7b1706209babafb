import { findRulebook } from "../../src/registry.js";
import { declaring, under } from "./fault.js";

/** As `under`, for engines that declare all that one book can do. One that declares nothing is sent no peg. */
export function withAllFeatures(rulebook, params) {
  const features = findRulebook(rulebook).features.filter((name) => name !== "symbols");
  return (rules, name, slip) => under(rulebook, params)(rules, name, declaring({ features }, slip));
}
