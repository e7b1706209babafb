import type { LogFormat } from "./input-types.js";

export const LOG_FORMATS: readonly LogFormat[] = [];
