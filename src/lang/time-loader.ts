/** A browser bundle has java.time only if it imports `jvm-dates/time`. */
export function loadTime(): void {}
