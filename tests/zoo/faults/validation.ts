import { common } from "../../../spec/common/clauses.prose.js";
import { declaring, onPriceTime } from "../fault.js";
import { plain } from "../plain-book.js";

/** Each engine declares one part of `validation`, and is sent no other. */
export const VALIDATION = [
  onPriceTime(
    common.duplicateId,
    "An engine that declares only duplicateId accepts a live id",
    declaring({ features: ["duplicateId", "book"] }, plain({})),
  ),
  onPriceTime(
    common.offTick,
    "An engine that declares only offTick accepts a price between ticks",
    declaring({ features: ["offTick", "book"] }, plain({})),
  ),
];
