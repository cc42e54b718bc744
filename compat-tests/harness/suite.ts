import type { Answer, Call } from '../../src/core/call-script';
import type { ScriptClass } from '../../src/golden/script/script-class';
import type { Random } from './random';

/** `icu` is ICU4J 72.1 on JDK 17. */
export type Reference = 'jdk25' | 'jdk17' | 'compat' | 'icu';

/** What the reference JVM offers, so that generators never ask this library what to test. */
export interface World {
  readonly reference: Reference;
  /** Every `TimeZone` ID. */
  readonly zones: readonly string[];
  /** Every available locale: language tags, or `ULocale` names for `icu`. */
  readonly locales: readonly string[];
}

interface SuiteBase {
  readonly name: string;
  readonly references: readonly Reference[];
  /** Subclasses written in both languages (compat-tests/subclasses), to reach protected members. */
  readonly classes?: readonly ScriptClass[];
  /** System properties for the JVM, with a `setUp` that does the same here and returns its undo. */
  readonly jvmFlags?: readonly string[];
  readonly setUp?: () => () => void;
}

/** Seeded random call sequences. */
export interface RandomSuite extends SuiteBase {
  /** Its share of a mixed run; 1 by default. */
  readonly weight?: number;
  generate(random: Random, world: World): Call[];
}

/** Every case of one kind. */
export interface Sweep extends SuiteBase {
  /** How many cases to keep as fixtures, where the usual dozen would be too long. */
  readonly recorded?: number;
  enumerate(world: World): Iterable<Call[]>;
}

/** Chosen sequences, such as shrunk mismatches. All of them are recorded as fixtures. */
export interface CaseList extends SuiteBase {
  readonly cases: Readonly<Record<string, readonly Call[]>>;
}

export type Suite = RandomSuite | Sweep | CaseList;

export interface Difference {
  readonly reference: Reference;
  readonly calls: readonly Call[];
  readonly index: number;
  readonly expected: Answer;
  readonly actual: Answer;
}

/** A difference that cannot be removed. Runs count it under its cause and carry on. */
export interface KnownDifference {
  readonly cause: string;
  readonly explanation: string;
  /** The library refused to make or change an object, so later calls are on different things. */
  readonly endsSequence?: boolean;
  matches(difference: Difference): boolean;
}
