import { audit } from "./audit.js";
import { check } from "./check.js";
import { diff } from "./diff.js";
import { explore } from "./explore.js";
import { fit } from "./fit.js";
import { merge } from "./merge.js";
import { rules } from "./rules.js";
import { run } from "./run.js";
import { serve } from "./serve.js";
import { vectors } from "./vectors.js";
import { verify } from "./verify.js";

/** In the order that --help lists them. */
export const COMMANDS = [check, fit, run, audit, rules, diff, vectors, verify, explore, merge, serve];
