const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\ufffd]/gu;

/** Spells out what a reader could not see and what a terminal would obey, as `<U+202F>`. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => `<${codePointName(character)}>`);
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A user's value, safe and short enough for a message. */
export function quoted(text: string): string {
  return `"${visible(text.slice(0, 80))}${text.length > 80 ? '…' : ''}"`;
}

export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLE, '').replaceAll(' ', '');
}
