import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSetup } from "../../src/fix/files.js";
import { withoutSecrets } from "../../src/fix/secrets.js";
import { addressesOf } from "../../src/fix/session/loopback.js";
import { readSettings } from "../../src/fix/session/settings.js";
import { folder } from "../oracle/cli.js";

const FILE = `# As QuickFIX has it.
[DEFAULT]
ConnectionType=initiator
FileStorePath=store
SocketConnectHost = localhost
SocketConnectPort=5001
HeartBtInt=20
BeginString=FIX.4.2
TargetCompID=VENUE

[SESSION]
SenderCompID=ONE
Password=a=b #c

[SESSION]
SenderCompID=TWO
BeginString=FIX.4.4
VenuespecSymbols=AA, BB
`;

test("a session overrides the defaults, and QuickFIX's other keys are ignored", () => {
  expect(readSettings(FILE, "initiator", "a.cfg")).toMatchObject([
    { BeginString: "FIX.4.2", SenderCompID: "ONE", HeartBtInt: 20, Password: "a=b #c", VenuespecBarrier: "sentinel" },
    { BeginString: "FIX.4.4", SocketConnectHost: "localhost", SocketConnectPort: 5001, VenuespecSymbols: ["AA", "BB"] },
  ]);
});

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${FILE}`.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\ufeff${FILE}`, "utf16le")],
])("a file saved in %s reads alike", (_, bytes) => {
  const path = join(folder(), "a.cfg");
  writeFileSync(path, bytes);
  expect(loadSetup(path, undefined, "initiator").sessions).toEqual(readSettings(FILE, "initiator", path));
});

test.each([
  ["5001", "http", 'line 6: SocketConnectPort: expected a whole number from 1 to 65535, got "http"'],
  ["FIX.4.4", "FIXT.1.1", "line 17: BeginString: expected FIX.4.2 or FIX.4.4"],
  ["SenderCompID=TWO", "", "line 15: this session has no SenderCompID"],
  ["=ONE", "=ONE\x0156=X", "line 12: SenderCompID: expected text with no control character"],
  ["VenuespecSymbols", "VenuespecSymbol", 'did you mean "VenuespecSymbols"?'],
  ["=initiator", "=acceptor", "expected a [SESSION] with ConnectionType=initiator"],
  ["Password=a=b #c", "Password secret", /line 13: expected KEY=VALUE, \[DEFAULT\] or \[SESSION\]$/],
  ["Password=a=b #c", "Password=sec\x01ret", /line 13: Password: expected text with no control character$/],
])("with %s as %j, the error names the place", (from, to, message) => {
  expect(() => readSettings(FILE.replace(from, to), "initiator", "a.cfg")).toThrow(message);
});

test.each(["127.0.0.1", "127.8.9.10", "::1", "[::1]", "::ffff:127.0.0.1", "localhost", "LOCALHOST"])(
  "%s is loopback, and needs no look-up",
  (host) => {
    for (const address of addressesOf(host, false)) expect(address).toMatch(/^(127\.|::1$|::ffff:127\.)/);
  },
);

// Nothing is contacted: the guard is a function of the text alone.
test.each(["192.0.2.1", "0.0.0.0", "::", "::ffff:192.0.2.1", "127.0.0.1.example", "localhost.example", "127.1", "x"])(
  "%s needs --allow-remote",
  (host) => {
    expect(() => addressesOf(host, false)).toThrow("--allow-remote");
    expect(addressesOf(host, true)).toEqual([host]);
  },
);

test("a password is taken out of an engine's words", () => {
  expect(withoutSecrets('bad "p\\"w" in 553=u|554=other|925=new|10=1', ['p"w'])).toBe(
    'bad "***" in 553=u|554=***|925=***|10=1',
  );
});
