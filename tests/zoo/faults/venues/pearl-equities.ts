import { pearl } from "../../../../spec/venues/pearl-equities/clauses.prose.js";
import { under } from "../../fault.js";
import { cancelFaults, slidingFaults } from "../../sliding-faults.js";

const fault = under("pearl-equities");

export const PEARL = [
  ...slidingFaults(fault, pearl),
  ...cancelFaults(fault, under("pearl-equities", { cancelIfCrossed: true }), pearl),
];
