export { upToFailure as leadOf } from "./failed-run.js";
