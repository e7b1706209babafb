import { findRulebook } from "../../src/registry.js";
import { declaring, under } from "./fault.js";

/** As `under`, for engines that declare every feature of the rulebook. One that declares none is sent no peg. */
export const withAllFeatures = (rulebook, params) => (rules, name, slip) =>
  under(rulebook, params)(rules, name, declaring({ features: findRulebook(rulebook).features }, slip));
