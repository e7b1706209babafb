export { firstOfEachKind } from "./cause.js";
