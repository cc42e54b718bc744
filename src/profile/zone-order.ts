/** The order of the JVM's zone names, stored as runs in an order that is simple to work out. */
import { hashString } from '../core/integers';

/** Each run is `distance:length`, from the end of the run before. */
export function idsOfRuns(runs: string, sorted: readonly string[]): string[] {
  let end = 0;
  return runs.split(',').flatMap((run) => {
    const [distance, length = 1] = run.split(':').map(Number);
    end += distance + length;
    return sorted.slice(end - length, end);
  });
}

/** As the JVM's hash set of some 600 zone IDs has them. */
export function byHash(a: string, b: string): number {
  return bucketOf(a) - bucketOf(b);
}

function bucketOf(id: string): number {
  const hash = hashString(id);
  return (hash ^ (hash >>> 16)) & 1023;
}
