import { BlockList, isIP } from "node:net";
import { InputError } from "../../../spec/model/input-error.js";
import { quoted } from "../../text/complaints.js";

export const LOOPBACK = "127.0.0.1";

const LOOPBACK_RANGES = new BlockList();
LOOPBACK_RANGES.addSubnet("127.0.0.0", 8, "ipv4");
LOOPBACK_RANGES.addAddress("::1", "ipv6");

/** The addresses that a host stands for, if it is this machine's loopback. No name is looked up. */
function loopbackAddresses(host: string): string[] | undefined {
  if (/^localhost\.?$/i.test(host)) return [LOOPBACK, "::1"];
  const address = host.replace(/^\[(.*)\]$/, "$1");
  const family = isIP(address);
  return family !== 0 && LOOPBACK_RANGES.check(address, family === 4 ? "ipv4" : "ipv6") ? [address] : undefined;
}

/** What to connect to for a host, in order. A test sends thousands of orders, so any but loopback needs permission. */
export function addressesOf(host: string, allowRemote: boolean): string[] {
  const addresses = loopbackAddresses(host);
  if (addresses || allowRemote) return addresses ?? [host];
  throw new InputError(
    `SocketConnectHost ${quoted(host)} is not this machine's loopback, and a test sends thousands of orders: ` +
      "pass --allow-remote if that is a test system which may take them",
  );
}
