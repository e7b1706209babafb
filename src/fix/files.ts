import { existsSync, readFileSync, statSync } from "node:fs";
import { parse } from "yaml";
import type { Dialect } from "../../spec/model/dialect.js";
import { InputError } from "../../spec/model/input-error.js";
import { attempt } from "../files/file-error.js";
import { atPlace } from "../text/complaints.js";
import { findDialect, knownDialects, PLAIN_NAMES, readDialect } from "./dialects/dialect.js";
import { type Role, readSettings, type SessionSettings } from "./session/settings.js";

const LARGEST_FILE = 2 ** 20;

/** In UTF-8, in UTF-16 with its byte-order mark, or else in Latin-1. */
function readSmallFile(path: string): string {
  const bytes = attempt(`read ${path}`, () => {
    if (statSync(path).size > LARGEST_FILE) throw new InputError(`${path}: expected a file of at most 1 MiB`);
    return readFileSync(path);
  });
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString("latin1");
  }
}

function parseYaml(text: string): unknown {
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    throw new InputError(`expected JSON or YAML: ${(error as Error).message.split(/:?\n/)[0]}`);
  }
}

/** What `--dialect` names: a known dialect, or a file in JSON or YAML. */
export function loadDialect(nameOrPath = "fix44"): Dialect {
  const isKnown = knownDialects().some(({ name }) => name === nameOrPath);
  if (isKnown || (/^[\w-]+$/.test(nameOrPath) && !existsSync(nameOrPath))) return findDialect(nameOrPath);
  const text = readSmallFile(nameOrPath);
  return atPlace(nameOrPath, () => readDialect(parseYaml(text), nameOrPath));
}

export interface FixSetup {
  readonly sessions: readonly [SessionSettings, ...SessionSettings[]];
  readonly dialect: Dialect;
}

/** Reads what `--fix` and `--dialect` name, and holds each to the other. */
export function loadSetup(path: string, dialectName: string | undefined, role: Role): FixSetup {
  const sessions = readSettings(readSmallFile(path), role, path);
  const dialect = loadDialect(dialectName ?? PLAIN_NAMES[sessions[0].BeginString]);
  const isPlain = Object.values<string | undefined>(PLAIN_NAMES).includes(dialectName);
  for (const { BeginString, ResetOnLogon } of sessions) {
    if (isPlain && dialectName !== PLAIN_NAMES[BeginString]) {
      throw new InputError(`${path}: BeginString is ${BeginString}, and the dialect is ${dialectName}`);
    }
    if (ResetOnLogon && dialect.resetOnLogon === false && role === "initiator") {
      throw new InputError(`${path}: the dialect ${dialect.name} takes no reset, so ResetOnLogon must be N`);
    }
  }
  return { sessions, dialect };
}
