/** Case mapping with the language rules that Java has, which the host may lack. */

export function upperCase(text: string, language: string): string {
  if (language === 'tr' || language === 'az') return text.replaceAll('i', 'İ').toUpperCase();
  // Lithuanian writes out the dot of an accented i, and a capital loses it.
  return (language === 'lt' ? text.replace(/([ijį])\u0307/g, '$1') : text).toUpperCase();
}

export function lowerCase(text: string, language: string): string {
  const dotless = language === 'tr' || language === 'az';
  return (dotless ? text.replaceAll('I', 'ı').replaceAll('İ', 'i') : text).toLowerCase();
}
