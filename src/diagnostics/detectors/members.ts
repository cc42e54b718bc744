/** Calls that are pitfalls in themselves: deprecated ones, rounding getters, and unknown zone IDs. */
import { Long } from '../../lang/long';
import { DEPRECATIONS } from '../../pitfalls/deprecations';
import { type Detector, type Member, isLibraryObject, isOn, onResult, quoted } from '../detector';

export function memberDetectors(member: Member): Detector[] {
  return [deprecation, rounding, unknownZone].flatMap((choose) => choose(member) ?? []);
}

function deprecation({ name, classes }: Member): Detector | undefined {
  const method = name.replace(/BigInt$/, '');
  const owner = (name === 'new' ? classes.slice(0, 1) : classes).find((type) =>
    DEPRECATIONS.has(`${type}.${method}`),
  );
  if (owner === undefined) return undefined;
  const subject = name === 'new' ? `This ${owner} constructor` : `${owner}.${method}`;
  const finding = {
    id: 'deprecated-member',
    message: `${subject} is deprecated.`,
    remedy: `Use ${DEPRECATIONS.get(`${owner}.${method}`)}.`,
    isAboutCaller: true,
  } as const;
  // A constructor tells the watcher of its deprecated forms only.
  return ({ isOutermost }) => (isOutermost ? () => finding : undefined);
}

function rounding({ name, classes, holder }: Member): Detector | undefined {
  const isValueOf = holder === Long && name === 'valueOf';
  const exactName = isValueOf ? 'parseLongBigInt' : `${name}BigInt`;
  const exactForm: unknown = Object.getOwnPropertyDescriptor(holder, exactName)?.value;
  if (typeof exactForm !== 'function') return undefined;
  const isStatic = holder === Long || typeof holder === 'function';
  return onResult((result, { self, args }) => {
    if (Number.isSafeInteger(result) || !(isStatic || isLibraryObject(self))) return undefined;
    const exact: bigint =
      isValueOf && typeof args[0] === 'bigint' ? args[0] : exactForm.apply(self, args);
    if (exact === BigInt(result as number)) return undefined;
    return {
      id: 'rounded-long',
      message: `${classes[0]}.${name} rounded ${exact} to ${BigInt(result as number)}.`,
      remedy: `Use ${exactName}.`,
      isAboutCaller: true,
    };
  });
}

function unknownZone(member: Member): Detector | undefined {
  if (!isOn(member, 'TimeZone', 'icu.TimeZone') || !/^get(Frozen)?TimeZone$/.test(member.name))
    return undefined;
  const fallback = isOn(member, 'TimeZone') ? 'GMT' : 'Etc/Unknown';
  return onResult((zone, { args }) => {
    const id = String(args[0]);
    if (id === fallback || (zone as { getID(): string }).getID() !== fallback) return undefined;
    return {
      id: 'unknown-zone',
      message: `${quoted(id)} is no zone ID, so the zone is GMT.`,
      isAboutCaller: true,
    };
  });
}
