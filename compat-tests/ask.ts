/** `npm run ask -- FILE`: shows what a JVM and the library answer to each call in the file. */
import { program } from 'commander';
import { sameAnswer } from '../src/golden/script/answers';
import { Venue } from './harness/comparison';
import { readCases } from './harness/read-calls';
import { describeCall } from './harness/report';
import { type Selection, selectSuites, withSelection } from './harness/selection';

async function ask(file: string, selection: Selection): Promise<void> {
  const cases = Object.entries(readCases(file));
  const chosen = { suite: ['shrunk/'], jvm: ['jdk25' as const], ...selection };
  for (const [reference, [suite]] of selectSuites(chosen)) {
    const venue = new Venue(reference);
    await venue.compare(suite, async ({ referee, library }) => {
      const answers = await referee.run(cases.map(([, calls]) => calls));
      for (const [i, [name, calls]] of cases.entries()) {
        console.log(`# ${name} (${reference})`);
        for (const [at, actual] of library.run(calls).entries()) {
          const expected = answers[i]?.[at] ?? null;
          console.log(
            describeCall(calls[at], expected, sameAnswer(expected, actual) ? undefined : actual),
          );
        }
      }
    });
    await venue.close();
  }
}

void withSelection(program)
  .description('The first of the chosen suites supplies the subclasses and the JVM flags.')
  .argument('<file>', 'cases written as in the shrunk.txt files')
  .action(ask)
  .parseAsync();
