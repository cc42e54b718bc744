import { readFileSync } from 'node:fs';
import { audit } from './audit';
import { ENTRY_POINTS } from './entry-points';
import { LEFT_OUT } from './left-out';
import { type JavaClass, readListing } from './listing';
import { PAGE, currentPage } from './page';
import { survey } from './survey';

const { unlisted, findings } = survey(readListing());
const { unexplained, stale } = audit(findings, LEFT_OUT);

test('every exported class is in the listing; npm run test:surface -- --write records it', () => {
  expect(unlisted).toEqual([]);
});

test("each of Java's members is here, or in left-out.ts with a reason", () => {
  expect(unexplained).toEqual([]);
});

test('left-out.ts has no stale entry', () => {
  expect(stale).toEqual([]);
});

test('the classes that are left out are not exported', () => {
  const exported = ENTRY_POINTS.flatMap(({ name, exports }) =>
    Object.keys(exports).map((type) => (name === 'jvm-dates/icu' ? `icu.${type}` : type)),
  );
  const absent = LEFT_OUT.flatMap(({ classes }) => classes?.split(' ') ?? []);
  expect(absent.filter((type) => exported.includes(type))).toEqual([]);
});

test('docs/compatibility.md has the list as it is; npm run docs:surface updates it', () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(currentPage());
});

test('the check notices a new member, a new overload, a new class and an untrue entry', () => {
  const listing = new Map(readListing());
  listing.delete('java.text.ChoiceFormat');
  const owner = 'java.text.ParsePosition';
  const { declared } = listing.get(owner) as JavaClass;
  for (const [name, ...parameters] of [['reset'], ['setIndex', 'boolean'], ['new', 'int', 'int']]) {
    declared.set(name, {
      owner,
      name,
      parameters,
      isStatic: false,
      isProtected: false,
      isClass: false,
    });
  }
  const changed = survey(listing);
  const untrue = { reason: '', lacks: { Calendar: 'roll' }, throws: { Date: 'getTime' } };
  const result = audit(changed.findings, [...LEFT_OUT, untrue]);

  expect(changed.unlisted).toEqual(['ChoiceFormat of jvm-dates']);
  expect(result.unexplained).toEqual([
    'ParsePosition lacks reset',
    'ParsePosition lacks setIndex(boolean)',
    'ParsePosition lacks new(int,int)',
  ]);
  expect(result.stale).toEqual(
    expect.arrayContaining(['Calendar lacks roll', 'Date throws getTime']),
  );
});
