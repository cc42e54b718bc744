/** Makes `console.log` and `JSON.stringify` show a value's `toString()`. */
export function showAsText(type: { readonly prototype: object }): void {
  const toText = function (this: object): string {
    return this.toString();
  };
  for (const key of ['toJSON', Symbol.for('nodejs.util.inspect.custom')]) {
    Object.defineProperty(type.prototype, key, {
      value: toText,
      writable: true,
      configurable: true,
    });
  }
}

/**
 * Makes `<` compare positions on the time-line while `'' + value` gives its text. js-joda's base
 * classes would throw instead.
 */
export function orderBy<T extends object>(
  type: { readonly prototype: T },
  position: (value: T) => number | bigint,
): void {
  Object.defineProperty(type.prototype, Symbol.toPrimitive, {
    value(this: T, hint: string): string | number | bigint {
      return hint === 'number' ? position(this) : this.toString();
    },
    configurable: true,
  });
}
