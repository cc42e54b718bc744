import { IllegalArgumentException, NullPointerException } from '../core/exceptions';
import { checkInstance, checkString } from './checks';
import { identityHashCode } from './objects';

/** What the constants of every Java enum have. */
export abstract class Enum {
  private readonly constant: string;
  readonly #ordinal: number;

  protected constructor(name: string, ordinal: number) {
    this.constant = name;
    this.#ordinal = ordinal;
  }

  /** The constant's name. */
  name(): string {
    return this.constant;
  }

  /** The constant's place in `values()`. */
  ordinal(): number {
    return this.#ordinal;
  }

  /** Orders constants as they are declared. */
  compareTo(other: this): number {
    const type = this.constructor as { prototype: Enum };
    const peer = checkInstance(other, type, 'of the same enum', 'Enum.compareTo', 'other');
    return this.#ordinal - peer.#ordinal;
  }

  /** A constant equals only itself. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Stable for one constant, and as arbitrary as on the JVM. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** The constant's name. */
  toString(): string {
    return this.constant;
  }

  /** The constant's name. */
  toJSON(): string {
    return this.constant;
  }
}

/** An enum's `valueOf`. `type` is its qualified name, such as `java.util.Locale.Category`. */
export function enumConstant<T extends Enum>(values: readonly T[], type: string, name: string): T {
  if (name === null) throw new NullPointerException('Name is null');
  checkString(name, `${type}.valueOf`, 'name');
  const found = values.find((value) => value.name() === name);
  if (found === undefined) throw new IllegalArgumentException(`No enum constant ${type}.${name}`);
  return found;
}
