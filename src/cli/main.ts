import { Command, CommanderError } from 'commander';
import manifest from '../../package.json';
import { InputError } from '../golden/input-error';
import { captureCommand } from './capture';
import { explainCommand } from './explain';
import { recordCommand } from './record';
import { EXIT_UNUSABLE, printError } from './terminal';
import { verifyCommand } from './verify';

const HELP = `
Examples:
  jvm-dates record cases.csv --java /opt/jdk17/bin/java --out golden.csv
  jvm-dates verify golden.csv --profile jdk17
  jvm-dates explain "YYYY-MM-dd hh:mm"
  jvm-dates capture --java /opt/jdk8/bin/java --out production.json`;

const program = new Command('jvm-dates')
  .description("Check that ported date code gives your JVM's answers.")
  .version(manifest.version)
  .showHelpAfterError('(add --help for usage)')
  .addHelpText('after', HELP)
  .exitOverride();
for (const command of [verifyCommand(), recordCommand(), explainCommand(), captureCommand()]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// Exit code 1 means a mismatch and nothing else, so every failure here is 2.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  if (error instanceof InputError) printError(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = EXIT_UNUSABLE;
});
