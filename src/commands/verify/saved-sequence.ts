export { encodeSequence as onTheWire } from "../../protocol/encode.js";
export { decodeSequence as offTheWire } from "../../protocol/sequence.js";
