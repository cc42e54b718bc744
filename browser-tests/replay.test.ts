import type { Browser } from 'playwright-core';
import { readFixture } from '../compat-tests/harness/fixtures';
import { findSuites } from '../compat-tests/harness/registry';
import { serve } from '../playground/serve';
import { launchChromium } from './chromium';
import { bundle, bundleReplay } from './replay/bundle';
import type { Sample } from './replay/page';

/** Each host replays every nth case of every fixture. 1 replays them all. */
const STRIDE = Number(process.env.STRIDE ?? 20);
const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; require-trusted-types-for 'script'";
const BROWSER_SETTINGS = { timezoneId: 'Pacific/Chatham', locale: 'th-TH' };

const HOSTS = [
  { intl: 'native', prelude: '', zone: 'Pacific/Chatham', locale: 'th-TH' },
  { intl: 'none', prelude: 'delete globalThis.Intl;', zone: 'GMT', locale: 'en-US' },
  {
    intl: 'formatjs',
    prelude: `
      import '@formatjs/intl-datetimeformat/polyfill-force';
      import '@formatjs/intl-datetimeformat/locale-data/de';
      import '@formatjs/intl-datetimeformat/add-all-tz';
      Intl.DateTimeFormat.__setDefaultTimeZone('America/Sao_Paulo');`,
    zone: 'America/Sao_Paulo',
    locale: 'de',
  },
];

let browser: Browser;
let script: Uint8Array;
let samples: Sample[][];

beforeAll(async () => {
  [browser, script] = await Promise.all([launchChromium(), bundleReplay()]);
  samples = HOSTS.map(() => []);
  for (const suite of findSuites()) {
    for (const reference of suite.references) {
      const { recorded, cases } = readFixture(reference, suite);
      // Each host starts at another case, if there are enough.
      samples.forEach((ofHost, host) => {
        const first = host % Math.min(STRIDE, cases.length);
        const chosen = cases.filter((_, index) => index % STRIDE === first);
        ofHost.push({ suite: suite.name, reference, recorded, cases: chosen });
      });
    }
  }
});
afterAll(() => browser?.close());

test.each(HOSTS.map((host, index) => ({ ...host, index })))(
  'the browser build answers as the JVMs did, under a strict policy, with Intl: $intl',
  async ({ index, prelude, ...host }) => {
    const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <script src="prelude.js"></script><script src="replay.js"></script>`;
    const files = new Map<string, string | Uint8Array>([
      ['/index.html', html],
      ['/prelude.js', await bundle(prelude)],
      ['/replay.js', script],
      ['/samples.json', JSON.stringify(samples[index])],
    ]);
    const { server, url } = await serve(files, 0);
    const page = await browser.newPage(BROWSER_SETTINGS);
    try {
      const report = new Promise<string>((resolve, reject) => {
        page.on('console', (message) => message.type() === 'debug' && resolve(message.text()));
        page.on('pageerror', reject);
      });
      const [text] = await Promise.all([report, page.goto(url, { waitUntil: 'commit' })]);
      const replayed = samples[index].reduce((sum, { cases }) => sum + cases.length, 0);
      expect(replayed).toBeGreaterThanOrEqual(samples[index].length);
      expect(JSON.parse(text)).toEqual({
        host: { ...host, allowsEval: false },
        replayed,
        mismatches: [],
      });
      process.stdout.write(
        `Intl ${host.intl}: ${replayed} cases of ${samples[index].length} fixtures\n`,
      );
    } finally {
      await page.close();
      server.close();
    }
  },
  600_000,
);
