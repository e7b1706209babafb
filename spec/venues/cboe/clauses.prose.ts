import { slidingRules } from "../../common/sliding/sliding.prose.js";
import { checks } from "./clauses/checks.prose.js";
import { drills } from "./clauses/drills.prose.js";
import { held } from "./clauses/held.prose.js";

export const cboe = { ...drills, ...slidingRules("cboe"), ...checks, ...held };
