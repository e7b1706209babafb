import { FIX_LOG } from "./fix/format.js";
import type { LogFormat } from "./input-types.js";

export const LOG_FORMATS: readonly LogFormat[] = [FIX_LOG];
