export { defineVenue } from "./api/define-venue.js";
export { checkInvariants } from "./api/invariants.js";
export { marketSequence } from "./api/market-sequence.js";
export { openReference } from "./api/reference-engine.js";
export { auditHistory } from "./commands/audit/audit-history.js";
export type { CheckOptions, CheckResult, EngineUnderTest } from "./commands/check/check-engine.js";
export { checkEngine } from "./commands/check/check-engine.js";
export type { WireEvent, WireParams, WireReport } from "./protocol/wire-types.js";
export type { Finding } from "./verdict/verdict.js";
