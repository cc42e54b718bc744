/** One suite on one JVM: both sides, ready to run the same calls. */
import { type Answer, type Call, callStatic } from '../../src/core/call-script';
import { Referee } from '../../src/golden/jvm/referee';
import { compileSources, javaSources, referenceJvm } from './java';
import { Library } from './library';
import type { Difference, Reference, Suite, World } from './suite';

const HARNESS_CLASSES = ['World', 'FreshZoneNames'].map((name) => ({
  javaName: `subclasses.${name}`,
  type: {},
}));
const OPEN_FOR_FRESH_ZONE_NAMES = '--add-opens=java.base/sun.util.locale.provider=ALL-UNNAMED';

/** Runs suites on one reference. Those with no flags of their own share a JVM, which is slow to start. */
export class Venue {
  readonly #referees = new Map<string, Referee>();
  #world: World | undefined;

  constructor(
    readonly reference: Reference,
    readonly options: { readonly profileFile?: string; readonly isLongRun?: boolean } = {},
  ) {}

  async compare<T>(suite: Suite, action: (comparison: Comparison) => Promise<T>): Promise<T> {
    const referee = this.#refereeFor(suite.jvmFlags ?? []);
    const library = new Library(this.reference, suite, this.options.profileFile);
    try {
      await referee.useClasses([...library.classes, ...HARNESS_CLASSES]);
      this.#world ??= await this.#askWorld(referee);
      return await action(new Comparison(library, referee, this.#world));
    } finally {
      library.close();
      // ICU's caches would carry one suite's calls into the next one's answers.
      if (suite.jvmFlags !== undefined || this.reference === 'icu') await referee.close();
    }
  }

  async close(): Promise<void> {
    for (const referee of this.#referees.values()) await referee.close();
  }

  #refereeFor(flags: readonly string[]): Referee {
    let referee = this.#referees.get(flags.join());
    if (referee === undefined) {
      const compilers = this.options.isLongRun ? ['-XX:TieredStopAtLevel=4'] : [];
      const jvm = referenceJvm(this.reference, [OPEN_FOR_FRESH_ZONE_NAMES, ...compilers, ...flags]);
      const classPath = [
        compileSources(javaSources('compat-tests/subclasses')),
        ...(jvm.classPath ?? []),
      ];
      referee = new Referee({ ...jvm, classPath }, [], [callStatic('FreshZoneNames', 'install')]);
      this.#referees.set(flags.join(), referee);
    }
    return referee;
  }

  async #askWorld(referee: Referee): Promise<World> {
    const icu = this.reference === 'icu';
    const [answers] = await referee.run([
      [callStatic('World', 'zones', icu), callStatic('World', 'locales', icu)],
    ]);
    const [zones, locales] = answers as Answer[] as string[][];
    return { reference: this.reference, zones, locales };
  }
}

export class Comparison {
  constructor(
    readonly library: Library,
    readonly referee: Referee,
    readonly world: World,
  ) {}

  async mismatches(sequences: readonly (readonly Call[])[]): Promise<(Difference | undefined)[]> {
    const answers = await this.referee.run(sequences);
    return answers.map((expected, i) =>
      expected ? this.library.judge(sequences[i], expected).mismatch : undefined,
    );
  }
}
