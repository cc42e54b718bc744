/** A file, option or JVM that cannot be used. The message is for the user; the command exits 2. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}
