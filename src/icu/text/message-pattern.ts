import { Enum, enumConstant } from '../../lang/enum';

/** When an apostrophe in a message starts a quotation: `MessagePattern.ApostropheMode`. */
export class ApostropheMode extends Enum {
  /** Only before a character that is syntax there. This is ICU's default. */
  static readonly DOUBLE_OPTIONAL: ApostropheMode = /* @__PURE__ */ new ApostropheMode(
    'DOUBLE_OPTIONAL',
    0,
  );
  /** Always, as in the JDK. */
  static readonly DOUBLE_REQUIRED: ApostropheMode = /* @__PURE__ */ new ApostropheMode(
    'DOUBLE_REQUIRED',
    1,
  );

  /** Both modes. */
  static values(): ApostropheMode[] {
    return [ApostropheMode.DOUBLE_OPTIONAL, ApostropheMode.DOUBLE_REQUIRED];
  }

  /** The mode with this name. */
  static override valueOf(name: string): ApostropheMode {
    return enumConstant(
      ApostropheMode.values(),
      'com.ibm.icu.text.MessagePattern.ApostropheMode',
      name,
    );
  }
}

/** The one part of ICU's `MessagePattern` that `MessageFormat` shows. */
export const MessagePattern: { readonly ApostropheMode: typeof ApostropheMode } = {
  ApostropheMode,
};
