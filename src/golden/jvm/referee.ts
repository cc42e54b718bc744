import { createInterface } from 'node:readline';
import type { Answer, Call } from '../../core/call-script';
import { InputError } from '../input-error';
import type { Recording } from '../recording';
import { defaultsPrelude } from '../script/prelude';
import { type ScriptClass, scriptName } from '../script/script-class';
import { type JavaProcess, type Jvm, launchJava } from './launch';

interface Session extends JavaProcess {
  readonly lines: AsyncIterator<string>;
  readonly identity: Recording;
}

/** Starts each line that the referee itself printed. */
const MARK = '\x1e';

/** Processor time for one sequence. ICU's ChineseCalendar can loop forever. */
const TIME_LIMIT_MILLIS = 4000;

// Once a method is hot, HotSpot would throw shared exceptions that have no message.
const KEEP_MESSAGES = ['-XX:+IgnoreUnrecognizedVMOptions', '-XX:-OmitStackTraceInFastThrow'];

/** A JVM that answers call scripts. Await each `run` before the next, and `close` it when done. */
export class Referee {
  readonly #jvm: Jvm;
  readonly #prelude: readonly Call[];
  #classes: readonly ScriptClass[];
  #session: Promise<Session> | undefined;

  /** `setUp` runs before each sequence, ahead of the usual defaults. */
  constructor(jvm: Jvm, classes: readonly ScriptClass[], setUp: readonly Call[] = []) {
    this.#jvm = { ...jvm, flags: [...KEEP_MESSAGES, ...(jvm.flags ?? [])] };
    this.#classes = classes;
    this.#prelude = [...setUp, ...defaultsPrelude];
  }

  /** Replaces the classes that scripts may use. */
  async useClasses(classes: readonly ScriptClass[]): Promise<void> {
    this.#classes = classes;
    if (this.#session !== undefined) await this.#configure(await this.#session);
  }

  async identity(): Promise<Recording> {
    return (await this.#open()).identity;
  }

  /** Each sequence's answers, or `null` where the JVM did not finish it in time. */
  async run(sequences: readonly (readonly Call[])[]): Promise<(Answer[] | null)[]> {
    const results: (Answer[] | null)[] = [];
    while (results.length < sequences.length) {
      const session = await this.#open();
      const pending = sequences.slice(results.length);
      session.child.stdin.write(pending.map((calls) => `${JSON.stringify(calls)}\n`).join(''));
      while (results.length < sequences.length && this.#session !== undefined) {
        const answers = (await this.#reply(session)) as Answer[] | null;
        results.push(answers);
        if (answers === null) await this.close();
      }
    }
    return results;
  }

  async close(): Promise<void> {
    const session = await this.#session?.catch(() => undefined);
    this.#session = undefined;
    session?.child.kill();
    await session?.ended.catch(() => undefined);
  }

  #open(): Promise<Session> {
    return (this.#session ??= this.#start());
  }

  async #start(): Promise<Session> {
    const java = launchJava(this.#jvm, 'jvmdates.referee.Referee');
    const lines = createInterface({ input: java.child.stdout })[Symbol.asyncIterator]();
    return { ...java, lines, identity: await this.#configure({ ...java, lines }) };
  }

  async #configure(session: Omit<Session, 'identity'>): Promise<Recording> {
    const classes = this.#classes.map((entry) => ({
      ...entry,
      name: scriptName(entry),
      type: undefined,
    }));
    const settings = { classes, prelude: this.#prelude, timeLimitMillis: TIME_LIMIT_MILLIS };
    session.child.stdin.write(`${JSON.stringify(settings)}\n`);
    return (await this.#reply(session)) as Recording;
  }

  async #reply({ lines, ended }: Omit<Session, 'identity'>): Promise<unknown> {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith(MARK)) return JSON.parse(line.value.slice(MARK.length));
    }
    await ended;
    throw new InputError(`"${this.#jvm.java}" ended without answering. Is it a java program?`);
  }
}
