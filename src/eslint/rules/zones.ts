/** Zone IDs, checked against the library's own data. */
import * as icu from '../../icu/index';
import { TimeZone } from '../../index';
import type { FileAnalysis } from '../analysis/file';
import { ZONES } from '../analysis/library';
import { type Node, unwrap } from '../analysis/syntax';
import { replaceString } from '../edits';
import type { Finding, Searches } from '../rule';

/** Three-letter IDs that mean one thing everywhere. */
const UNAMBIGUOUS = ['UTC', 'UCT', 'GMT', 'CET', 'EET', 'MET', 'WET', 'PRC', 'ROC', 'ROK'];

interface Site {
  readonly node: Node;
  readonly id: string;
  readonly isIcu: boolean;
}

function sitesOf(file: FileAnalysis): Site[] {
  return file.uses(ZONES, 'getTimeZone', 'getFrozenTimeZone').flatMap(({ type, args: [node] }) => {
    const id = node && file.valueOf(node);
    return typeof id === 'string' ? [{ node, id, isIcu: type.startsWith('icu.') }] : [];
  });
}

function isKnown(id: string, isIcu: boolean): boolean {
  const fallback = isIcu ? 'Etc/Unknown' : 'GMT';
  return id === fallback || (isIcu ? icu.TimeZone : TimeZone).getTimeZone(id).getID() !== fallback;
}

/** The ID that was probably meant: another case, a city alone, or an offset without its `GMT`. */
function probableId({ id, isIcu }: Site): string | undefined {
  const offset = id.trim().replace(/^(?:UTC?|GMT)?\s*(?=[+-])/i, 'GMT');
  if (offset !== id && isKnown(offset, isIcu)) return offset;
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const city = (text: string): string => plain(text.slice(text.lastIndexOf('/') + 1));
  const ids = (isIcu ? icu.TimeZone : TimeZone).getAvailableIDs();
  return id === 'Z'
    ? 'UTC'
    : (ids.find((known) => plain(known) === plain(id)) ??
        ids.find((known) => city(known) === city(id)));
}

function* unknownZones(file: FileAnalysis): Generator<Finding> {
  for (const site of sitesOf(file).filter(({ id, isIcu }) => !isKnown(id, isIcu))) {
    const meant = probableId(site);
    const literal = unwrap(file.onlyValueOf(site.node) ?? site.node);
    yield {
      node: site.node,
      detail: `"${site.id}" is no zone ID, so this silently gives GMT.`,
      suggestions:
        meant === undefined ? {} : { [`Use "${meant}"`]: replaceString(file, literal, meant) },
    };
  }
}

function* ambiguousZones(file: FileAnalysis): Generator<Finding> {
  for (const { node, id, isIcu } of sitesOf(file)) {
    if (!/^[A-Z]{3}$/.test(id) || UNAMBIGUOUS.includes(id) || !isKnown(id, isIcu)) continue;
    const region = isIcu
      ? (icu.TimeZone.getCanonicalID(id) ?? id)
      : TimeZone.getTimeZone(id).toZoneId().id();
    const literal = unwrap(file.onlyValueOf(node) ?? node);
    yield {
      node,
      detail: `"${id}" stands for ${region}, whatever it means where you are.`,
      suggestions: {
        [`Use "${region}"`]:
          region === id || !isKnown(region, isIcu)
            ? undefined
            : replaceString(file, literal, region),
      },
    };
  }
}

export const zoneSearches: Searches = {
  'unknown-zone': unknownZones,
  'ambiguous-zone': ambiguousZones,
};
