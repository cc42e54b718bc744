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

// Once a method is hot, HotSpot would throw shared exceptions that have no message.
const KEEP_MESSAGES = ['-XX:+IgnoreUnrecognizedVMOptions', '-XX:-OmitStackTraceInFastThrow'];

/** A JVM that answers call scripts. Await each `run` before the next, and `close` it when done. */
export class Referee {
  readonly #jvm: Jvm;
  readonly #settings: string;
  #session: Promise<Session> | undefined;

  constructor(jvm: Jvm, classes: readonly ScriptClass[], timeLimitMillis: number = 10_000) {
    this.#jvm = { ...jvm, flags: [...KEEP_MESSAGES, ...(jvm.flags ?? [])] };
    this.#settings = JSON.stringify({
      classes: classes.map((entry) => ({ ...entry, name: scriptName(entry), type: undefined })),
      prelude: defaultsPrelude,
      timeLimitMillis,
    });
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
    java.child.stdin.write(`${this.#settings}\n`);
    return { ...java, lines, identity: (await this.#reply({ ...java, lines })) as Recording };
  }

  async #reply({ lines, ended }: Omit<Session, 'identity'>): Promise<unknown> {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith(MARK)) return JSON.parse(line.value.slice(MARK.length));
    }
    await ended;
    throw new InputError(`"${this.#jvm.java}" ended without answering. Is it a java program?`);
  }
}
