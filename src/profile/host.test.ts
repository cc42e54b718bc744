import { hostLocaleTag, hostZoneId } from './host';

const { env, getBuiltinModule } = process;
const intl = Intl;

function host(variables: Record<string, string>, options?: object, link?: string) {
  process.env = variables;
  const readlinkSync = () => {
    if (link === undefined) throw new Error('EINVAL');
    return link;
  };
  Object.assign(process, { getBuiltinModule: () => ({ readlinkSync }) });
  const DateTimeFormat = function () {
    return { resolvedOptions: () => options };
  };
  Object.assign(globalThis, { Intl: options && { DateTimeFormat } });
}

afterEach(() => {
  Object.assign(process, { env, getBuiltinModule });
  Object.assign(globalThis, { Intl: intl });
});

test.each([
  [{ LANG: 'de_CH.UTF-8' }, 'de-CH'],
  [{ LANG: 'de_DE', LC_ALL: 'fr_FR@euro' }, 'fr-FR'],
  [{ LANG: 'ja' }, 'ja'],
  [{ LANG: 'C.UTF-8' }, 'en-US'],
  [{ LANG: '../x' }, 'th-TH'],
  [{}, 'th-TH'],
])('the locale under %j is %s', (variables, tag) => {
  host(variables, { locale: 'th-TH-u-nu-thai' });
  expect(hostLocaleTag()).toBe(tag);
});

test.each([
  [{ TZ: 'Europe/Paris' }, 'Europe/Paris'],
  [{ TZ: ':/usr/share/zoneinfo/posix/Europe/Paris' }, 'Europe/Paris'],
  [{ TZ: ':/etc/localtime' }, 'Asia/Tokyo'],
  [{}, 'Asia/Tokyo'],
])('the zone under %j is %s', (variables, id) => {
  host(variables, { timeZone: 'Asia/Tokyo' });
  expect(hostZoneId()).toBe(id);
});

test.each([
  [{}, '/usr/share/zoneinfo/Asia/Kolkata', 'Asia/Kolkata'],
  [{}, '../usr/share/zoneinfo/posix/Etc/UTC', 'Etc/UTC'],
  [{}, '/etc/static/localtime', 'Asia/Tokyo'],
  [{ TZ: 'Europe/Paris' }, '/usr/share/zoneinfo/Asia/Kolkata', 'Europe/Paris'],
  [{ TZ: '' }, '/usr/share/zoneinfo/Asia/Kolkata', 'Asia/Tokyo'],
])('under %j, /etc/localtime linked to %s gives %s', (variables, link, id) => {
  host(variables, { timeZone: 'Asia/Tokyo' }, link);
  expect(hostZoneId()).toBe(id);
});

test('a host without Intl is American and in GMT', () => {
  host({});
  expect([hostLocaleTag(), hostZoneId()]).toEqual(['en-US', 'GMT']);
});
