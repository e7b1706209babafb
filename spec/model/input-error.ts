/** A request or file that cannot be understood, as opposed to an order that the venue rejects. */
export class InputError extends Error {
  override readonly name = "InputError";
}
