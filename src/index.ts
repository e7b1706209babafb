export type { WireEvent, WireParams, WireReport } from "./io/wire-types.js";
export type { CheckOptions, CheckResult, EngineUnderTest } from "./oracle/check-engine.js";
export { checkEngine } from "./oracle/check-engine.js";
export type { Finding } from "./oracle/verdict.js";
