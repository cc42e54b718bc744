/** A class's name in the catalogue, such as `Calendar.Builder`, `sql.Date` or `icu.Calendar`. */
export function classPath(javaName: string): string {
  const prefix = javaName.startsWith('com.ibm.icu.')
    ? 'icu.'
    : javaName.startsWith('java.sql.')
      ? 'sql.'
      : '';
  return prefix + javaName.slice(javaName.lastIndexOf('.') + 1).replaceAll('$', '.');
}
