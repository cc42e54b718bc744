/** One suite on one JVM: both sides, ready to run the same calls. */
import { join } from 'node:path';
import { type Answer, type Call, callStatic } from '../../src/core/call-script';
import { Referee } from '../../src/golden/jvm/referee';
import { ROOT, compileSources, referenceJvm } from './java';
import { Library } from './library';
import type { Difference, Reference, Suite, World } from './suite';

const WORLD_CLASS = { javaName: 'subclasses.World', type: {} };

export class Comparison {
  readonly library: Library;
  readonly referee: Referee;

  constructor(
    readonly reference: Reference,
    suite: Suite,
    profileFile?: string,
  ) {
    this.library = new Library(reference, suite, profileFile);
    const jvm = referenceJvm(reference, suite.jvmFlags);
    const twins = [[WORLD_CLASS], suite.classes ?? []]
      .map((group) =>
        group.map(({ javaName }) => javaName).filter((name) => name.startsWith('subclasses.')),
      )
      .filter((names) => names.length > 0)
      .map((names) => compileSources([...new Set(names.map(sourceOf))]));
    this.referee = new Referee({ ...jvm, classPath: [...twins, ...(jvm.classPath ?? [])] }, [
      ...this.library.classes,
      WORLD_CLASS,
    ]);
  }

  async world(): Promise<World> {
    const icu = this.reference === 'icu';
    const [answers] = await this.referee.run([
      [callStatic('World', 'zones', icu), callStatic('World', 'locales', icu)],
    ]);
    const [zones, locales] = answers as Answer[] as string[][];
    return { reference: this.reference, zones, locales };
  }

  async mismatches(sequences: readonly (readonly Call[])[]): Promise<(Difference | undefined)[]> {
    const answers = await this.referee.run(sequences);
    return answers.map((expected, i) =>
      expected ? this.library.judge(sequences[i], expected).mismatch : undefined,
    );
  }

  async close(): Promise<void> {
    this.library.close();
    await this.referee.close();
  }
}

function sourceOf(javaName: string): string {
  return join(ROOT, 'compat-tests', `${javaName.split('$')[0].replaceAll('.', '/')}.java`);
}
