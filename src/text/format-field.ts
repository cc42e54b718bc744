import { identityHashCode, javaClassName } from '../lang/objects';

/** A key for marking text: `AttributedCharacterIterator.Attribute`. */
export class Attribute {
  /** @internal */
  static readonly javaName: string = 'java.text.AttributedCharacterIterator$Attribute';

  /** Marks the language of a text. */
  static readonly LANGUAGE: Attribute = new Attribute('language');
  /** Marks how a text is pronounced. */
  static readonly READING: Attribute = new Attribute('reading');
  /** Marks the segments that an input method made. */
  static readonly INPUT_METHOD_SEGMENT: Attribute = new Attribute('input_method_segment');

  private readonly name: string;

  protected constructor(name: string) {
    this.name = name;
  }

  /** The name that the attribute was made with. */
  protected getName(): string {
    return this.name;
  }

  /** An attribute equals only itself. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** Stable for one attribute, and as arbitrary as on the JVM. */
  hashCode(): number {
    return identityHashCode(this);
  }

  /** The class and the name. */
  toString(): string {
    return `${javaClassName(this)}(${this.name})`;
  }
}

/** Names a part of formatted text: `Format.Field`. */
export class FormatField extends Attribute {
  /** @internal */
  static override readonly javaName: string = 'java.text.Format$Field';
}
