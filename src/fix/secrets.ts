import { toBytes } from "./message.js";

const MASK = "***";
/** Password (554), NewPassword (925) and RawData (96), with any separator, as an engine's log shows a Logon. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: SOH separates the fields
const SECRET_FIELDS = /(?<!\d)((?:554|925|96)=)[^\x01|\r\n]*/g;

/** Text from an engine, which may repeat what it was sent, with no password left in it. */
export function withoutSecrets(text: string, passwords: readonly string[]): string {
  const forms = passwords.flatMap((each) => [each, toBytes(each), JSON.stringify(each).slice(1, -1)]);
  return forms.reduce((rest, form) => rest.replaceAll(form, MASK), text).replace(SECRET_FIELDS, `$1${MASK}`);
}
