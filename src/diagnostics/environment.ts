/** A browser has no environment to read. */
export function listenAsEnvironmentAsks(): void {}
