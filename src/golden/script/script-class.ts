/** A Java class that scripts may use, and its counterpart in this library. */
export interface ScriptClass {
  /** The binary name, such as `java.util.Calendar$Builder`. */
  readonly javaName: string;
  /** What scripts call it, where the simple name (`Calendar.Builder`) is taken: `icu.Calendar`. */
  readonly name?: string;
  readonly type: object;
  /** Answers show an instance's `toString()`, which must then be stable and change nothing. */
  readonly showsText?: boolean;
  /** The only members that scripts may use, for a class such as `System` that can do more. */
  readonly only?: readonly string[];
}

export function scriptName({ name, javaName }: ScriptClass): string {
  return name ?? javaName.slice(javaName.lastIndexOf('.') + 1).replaceAll('$', '.');
}
