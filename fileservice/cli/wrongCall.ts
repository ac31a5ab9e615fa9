/** A mistake in the command line or the settings. Exits with 2. */
export class WrongCall extends Error {
  override readonly name = "WrongCall";
}
