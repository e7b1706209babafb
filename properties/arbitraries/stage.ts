export type { Market as Stage, Move } from "./market.js";
