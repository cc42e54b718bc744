let loaded = false;

/** In Node, the first call that needs java.time loads it. This is the one upward reference. */
export function loadTime(): void {
  if (loaded) return;
  require('../time/index');
  loaded = true;
}
