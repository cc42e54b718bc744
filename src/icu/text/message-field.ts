import { FormatField } from '../../text/format-field';

/** Names a part of a formatted message: ICU's `MessageFormat.Field`. */
export class MessageField extends FormatField {
  /** @internal */
  static override readonly javaName: string = 'com.ibm.icu.text.MessageFormat$Field';

  /** An argument's text. Its value in an iterator is the argument's number or name. */
  static readonly ARGUMENT: MessageField = /* @__PURE__ */ new MessageField(
    'message argument field',
  );
}
