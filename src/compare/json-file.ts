import { readFileSync, statSync } from "node:fs";
import { InputError } from "../../spec/model/input-error.js";
import { fileError } from "../files/file-error.js";
import { parseJson } from "../protocol/json-text.js";
import { placed } from "../text/complaints.js";
import { LIMITS } from "../text/limits.js";

/** Reads a small JSON file, such as a profile. Whatever is wrong with it, the error names the file. */
export function readJsonFile<Content>(path: string, kind: string, read: (json: unknown) => Content): Content {
  try {
    if (statSync(path).size > LIMITS.line) throw new InputError(`too large for ${kind}`);
    return read(parseJson(textOf(readFileSync(path))));
  } catch (error) {
    throw fileError(`read ${path}`, placed(path, error));
  }
}

/** Windows PowerShell saves UTF-16, with a byte order mark. */
const textOf = (bytes: Buffer): string =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
