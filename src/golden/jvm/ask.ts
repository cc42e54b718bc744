import type { Answer, Call } from '../../core/call-script';
import { type Place, errorAt } from '../input-error';
import { printCall } from '../script/print';
import { fieldOf } from '../script/answers';
import { quoted, visible } from '../visible';
import type { Referee } from './referee';

/** The JVM's answers to a user's cases. A case that it cannot run is an error at its place. */
export async function askJvm(
  referee: Referee,
  places: readonly Place[],
  sequences: readonly (readonly Call[])[],
): Promise<Answer[][]> {
  return (await referee.run(sequences)).map((answers, i) => {
    if (answers === null) throw errorAt(places[i], 'the JVM did not finish this case in time.');
    for (const [j, answer] of answers.entries()) {
      const reason = fieldOf(answer, 'invalid');
      if (typeof reason !== 'string') continue;
      const advice = reason.includes('no class icu.') ? ' Give the ICU4J jar with --icu.' : '';
      throw errorAt(
        places[i],
        `the JVM cannot run ${quoted(printCall(sequences[i][j]))}: ${visible(reason)}.${advice}`,
      );
    }
    return answers;
  });
}
