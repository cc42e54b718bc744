/** The one addition to Java: the caller decides what a skipped or repeated local time means. */
import * as joda from '@js-joda/core';
import { argumentError } from '../../lang/checks';
import { checkChronoDateTime } from '../chrono/comparison';
import type { ChronoLocalDate, ChronoLocalDateTime, ChronoZonedDateTime } from '../chrono/types';
import { DateTimeException } from '../exceptions';
import { checkZoneId } from '../temporal/arguments';
import { localDateFrom } from '../temporal/iso-values';

/**
 * | Choice | In a gap | In an overlap |
 * | --- | --- | --- |
 * | `before` | the last nanosecond before it | the earlier moment |
 * | `after` | the first moment after it | the later moment |
 * | `shift` | later by the gap's length, as `atZone` does | the earlier moment, as `atZone` does |
 * | `reject` | `DateTimeException` | `DateTimeException` |
 */
export type TransitionChoice = 'before' | 'after' | 'shift' | 'reject';

/** Picks a choice, an offset at which to read the local time, or the instant itself. */
export type TransitionResolver = (
  transition: joda.ZoneOffsetTransition,
  local: joda.LocalDateTime,
) => TransitionChoice | joda.ZoneOffset | joda.Instant;

/** One policy for both kinds of transition, or one for each. What is left out is `shift`. */
export type TransitionPolicy =
  | TransitionChoice
  | TransitionResolver
  | {
      readonly gap?: TransitionChoice | TransitionResolver;
      readonly overlap?: TransitionChoice | TransitionResolver;
    };

const METHOD = 'resolveLocal';
const CHOICES: readonly unknown[] = ['before', 'after', 'shift', 'reject'];
const EXPECTED = "'before', 'after', 'shift' or 'reject'";

/** A local time in a zone, with `policy` deciding where the zone skipped or repeated it. */
export function resolveLocal(
  local: joda.LocalDateTime,
  zone: joda.ZoneId,
  policy: TransitionPolicy,
): joda.ZonedDateTime;
/** The same for another chronology, which the result keeps. */
export function resolveLocal<D extends ChronoLocalDate>(
  local: ChronoLocalDateTime<D>,
  zone: joda.ZoneId,
  policy: TransitionPolicy,
): ChronoZonedDateTime<D>;
export function resolveLocal(
  local: ChronoLocalDateTime,
  zone: joda.ZoneId,
  policy: TransitionPolicy,
): ChronoZonedDateTime {
  checkChronoDateTime(local, METHOD, 'local');
  checkZoneId(zone, METHOD);
  const { gap, overlap } = checkPolicy(policy);
  const isoLocal = localDateFrom(local).atTime(local.toLocalTime());
  const transition = zone.rules().transition(isoLocal);
  if (transition === null) return local.atZone(zone);
  const rule = transition.isGap() ? gap : overlap;
  const outcome = typeof rule === 'function' ? rule(transition, isoLocal) : rule;
  return local.getChronology().zonedDateTime(instantFor(outcome, transition, isoLocal, zone), zone);
}

/** Checked on every call, so that a mistake shows before the one night a year that needs it. */
function checkPolicy(
  policy: unknown,
): Record<'gap' | 'overlap', TransitionChoice | TransitionResolver> {
  const isSplit = typeof policy === 'object' && policy !== null;
  const {
    gap = 'shift',
    overlap = 'shift',
    ...others
  } = (isSplit ? policy : { gap: policy ?? null, overlap: policy }) as Record<string, unknown>;
  for (const key of Object.keys(others))
    throw new TypeError(
      `${METHOD}: policy has no option ${JSON.stringify(key)}. Use gap and overlap.`,
    );
  for (const rule of [gap, overlap]) {
    if (typeof rule !== 'function' && !CHOICES.includes(rule))
      throw argumentError(isSplit ? rule : policy, METHOD, 'policy', `${EXPECTED}, or a function`);
  }
  return { gap, overlap } as ReturnType<typeof checkPolicy>;
}

function instantFor(
  outcome: unknown,
  transition: joda.ZoneOffsetTransition,
  local: joda.LocalDateTime,
  zone: joda.ZoneId,
): joda.Instant {
  if (outcome instanceof joda.Instant) return outcome;
  if (outcome instanceof joda.ZoneOffset) return local.toInstant(outcome);
  const isGap = transition.isGap();
  switch (outcome) {
    case 'before':
      return isGap
        ? transition.instant().minusNanos(1)
        : local.toInstant(transition.offsetBefore());
    case 'after':
      return isGap ? transition.instant() : local.toInstant(transition.offsetAfter());
    case 'shift':
      return local.toInstant(transition.offsetBefore());
    case 'reject':
      throw new DateTimeException(
        `${local} ${isGap ? 'does not exist' : 'occurs twice'} in ${zone}: ${transition}`,
      );
    default:
      throw argumentError(
        outcome,
        METHOD,
        "the function's result",
        `${EXPECTED}, a ZoneOffset or an Instant`,
      );
  }
}
