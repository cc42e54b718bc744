/**
 * Runs in Chromium, as the page's own script: what a test evaluates through the debugger is exempt
 * from the content security policy.
 */
import { Locale, TimeZone } from 'jvm-dates';
import * as icu from 'jvm-dates/icu';
import type { Fixture } from '../../compat-tests/harness/fixtures';
import { Library } from '../../compat-tests/harness/library';
import { describeDifference } from '../../compat-tests/harness/report';
import type { Reference, Suite } from '../../compat-tests/harness/suite';
import { withClockAt } from '../../src/lang/clock';

export interface Sample extends Fixture {
  readonly suite: string;
  readonly reference: Reference;
}

export async function replay(suites: readonly Suite[]) {
  const host = {
    zone: TimeZone.getDefault().getID(),
    locale: Locale.getDefault().toLanguageTag(),
    intl: intlKind(),
    allowsEval: allowsEval(),
  };
  const calendars = Object.entries(icu).filter(([name]) => /.Calendar$/.test(name));
  icu.useCalendars(...calendars.map(([, type]) => type as icu.CalendarClass));
  const samples: Sample[] = await (await fetch('samples.json')).json();
  const mismatches: string[] = [];
  let replayed = 0;
  for (const { suite, reference, recorded, cases } of samples) {
    const library = new Library(
      reference,
      suites.find(({ name }) => name === suite)!,
    );
    for (const { name, calls } of cases) {
      const expected = calls.map((call) => call.expect);
      const { mismatch } = withClockAt(recorded.now, () => library.judge(calls, expected));
      if (mismatch)
        mismatches.push(`${reference} ${suite} ${name}\n${describeDifference(mismatch)}`);
      replayed++;
    }
    library.close();
  }
  console.debug(JSON.stringify({ host, replayed, mismatches: mismatches.slice(0, 3) }));
}

function intlKind() {
  if (typeof Intl === 'undefined') return 'none';
  return '__setDefaultTimeZone' in Intl.DateTimeFormat ? 'formatjs' : 'native';
}

function allowsEval() {
  try {
    // eslint-disable-next-line no-new-func -- Shows that the policy is in force.
    return new Function('return true')();
  } catch {
    return false;
  }
}
