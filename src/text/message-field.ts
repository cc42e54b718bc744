import { FormatField } from './format-field';

/** Names a part of a formatted message: `MessageFormat.Field`. */
export class MessageField extends FormatField {
  /** @internal */
  static override readonly javaName: string = 'java.text.MessageFormat$Field';

  /** The text of an argument. Its value in an iterator is the argument's number. */
  static readonly ARGUMENT: MessageField = /* @__PURE__ */ new MessageField(
    'message argument field',
  );
}
