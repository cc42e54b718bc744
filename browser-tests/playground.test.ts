/** Drives the page that the playground's command serves. The expected dates are the JVMs' answers. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Locator, Page } from 'playwright-core';
import { launchChromium, open } from './chromium';

let command: ChildProcess;
let url: string;
let browser: Browser;
let page: Page;
let errors: string[];

beforeAll(async () => {
  command = spawn(process.execPath, ['-r', './scripts/register.cjs', 'playground/start.ts'], {
    cwd: join(__dirname, '..'),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [printed] = await Promise.race([once(command.stdout!, 'data'), once(command, 'exit')]);
  url = /http:\S+/.exec(String(printed))![0];
  browser = await launchChromium();
  // A visitor whose language is not loaded, on a phone.
  ({ page, errors } = await open(browser, url, {
    locale: 'sw-KE',
    viewport: { width: 360, height: 740 },
  }));
});
beforeEach(async () => {
  await page.reload();
  await page.locator('#stepper table').waitFor();
});
// A breach of the content security policy would be among these.
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(async () => {
  command.kill();
  await browser?.close();
});

/** Waits for the texts, since a locale's data loads after it is chosen. */
async function expectTexts(locator: Locator, expected: unknown[]) {
  for (let triesLeft = 200; ; triesLeft--) {
    try {
      return expect(await locator.allTextContents()).toEqual(expected);
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(50);
    }
  }
}

const input = (part: string, label: string) =>
  page.locator(`${part} label`, { hasText: new RegExp(`^\\s*${label}`) }).locator('input, select');
const thrice = (text: string) => [text, text, text];

test('the server is local, and has only the page', async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await fetch(`${url}package.json`)).status).toBe(404);
});

describe('patterns', () => {
  const outputs = () => page.locator('#patterns dd.text');

  test('shows each profile, its invisible characters and the pitfalls', async () => {
    await expectTexts(outputs(), thrice('Mon 30 Dec 2025, 10:04 AM EST'));
    await expectTexts(page.locator('dd.styled'), [
      'Dec 30, 2024, 10:04U+202FAM',
      'Dec 30, 2024, 10:04 AM',
      'Dec 30, 2024 10:04 AM',
    ]);
    await expectTexts(page.locator('dd.styled mark'), ['U+202F']);
    await expectTexts(page.locator('#patterns .pitfall strong'), ['week-year']);
    await input('#patterns', 'Pattern').fill('yyyy-mm-dd');
    await expectTexts(page.locator('#patterns .pitfall strong'), ['minute-month-swap']);
  });

  test('loads a locale when it is chosen', async () => {
    await input('#patterns', 'Pattern').fill('EEE d MMM');
    await input('#patterns', 'Locale').selectOption('de-DE');
    await expectTexts(outputs(), ['Mo. 30 Dez.', 'Mo. 30 Dez.', 'Mo 30 Dez']);
    await input('#patterns', 'Pattern').fill('GGGGy');
    await input('#patterns', 'Locale').selectOption('ja-JP-u-ca-japanese');
    await expectTexts(outputs(), thrice('令和6'));
  });

  test('has the data for every locale that it offers', async () => {
    const locale = input('#patterns', 'Locale');
    await input('#patterns', 'Pattern').fill('GGGG MMMM zzzz');
    const shown = await locale.evaluate(async (select: HTMLSelectElement) => {
      const part = select.closest('section')!;
      const counts = [];
      for (const { value } of Array.from(select.options)) {
        const rendered = new Promise((resolve) =>
          new MutationObserver(resolve).observe(part, { childList: true, subtree: true }),
        );
        select.value = value;
        select.dispatchEvent(new Event('input', { bubbles: true }));
        await rendered;
        counts.push([value, part.querySelectorAll('dd.text').length]);
      }
      return counts;
    });
    expect(shown.length).toBeGreaterThan(20);
    expect(shown.filter(([, count]) => count !== 3)).toEqual([]);
  });

  test('says so when a locale does not load', async () => {
    await page.route('**/fi-*.js', (route) => route.abort(), { times: 1 });
    await input('#patterns', 'Locale').selectOption('fi-FI');
    await expectTexts(page.locator('#patterns [role=alert]'), [
      expect.stringContaining('fi-FI did not load'),
    ]);
    expect(errors.splice(0)).toEqual([expect.stringContaining('Failed to load')]);
  });

  test('keeps markup as text', async () => {
    await input('#patterns', 'Pattern').fill("'<img src=x>'YYYY");
    await expectTexts(outputs(), thrice('<img src=x>2025'));
    expect(await page.locator('img').count()).toBe(0);
  });
});

describe('the stepper', () => {
  const expectStatus = (start: string) =>
    expectTexts(page.getByRole('status'), [expect.stringContaining(start)]);
  const cells = (field: string) => page.locator(`tr:has(th:text-is("${field}")) td`);
  const lastStep = () => page.locator('.log > li:last-child > code');

  async function step(method: string, field: string, value?: number) {
    await input('#stepper', 'Method').selectOption(method);
    await input('#stepper', 'Field').selectOption(field);
    if (value !== undefined) await input('#stepper', 'Value').fill(String(value));
    await page.getByRole('button', { name: 'Run' }).click();
  }

  test('shows what is pending without settling it', async () => {
    await expectStatus('In sync');
    await step('set', 'MONTH', 1);
    await expectStatus('Out of sync');
    await expectTexts(cells('MONTH'), ['1', '2']);
    // Had the display resolved 31 February, the month would now stay March.
    await step('set', 'DAY_OF_MONTH', 10);
    await step('get', 'MONTH');
    await expectTexts(lastStep(), ['get(MONTH) → 1']);
    await expectStatus('In sync');
    await expectTexts(cells('DAY_OF_YEAR'), ['41', '41']);
  });

  test('adds, rolls, undoes and starts over', async () => {
    await step('add', 'MONTH', 1);
    await expectTexts(cells('DAY_OF_MONTH'), ['29', '29']);
    await step('roll', 'MONTH', -2);
    await expectTexts(cells('MONTH'), ['11', '11']);
    await page.getByRole('button', { name: 'Undo' }).click();
    await expectTexts(lastStep(), ['add(MONTH, 1)']);
    await page.getByRole('button', { name: 'Start over' }).click();
    await expectTexts(lastStep(), ['setTimeInMillis(1706693400000)']);
  });

  test('reports an overflow, which throws once the calendar is strict', async () => {
    await step('set', 'MONTH', 1);
    await step('get', 'MONTH');
    await expectTexts(page.locator('.log .pitfall strong'), ['lenient-overflow']);
    await input('#stepper', 'Lenient').uncheck();
    await expectTexts(lastStep(), ['get(MONTH) → throws IllegalArgumentException: MONTH: 1 -> 2']);
  });

  test('refuses a value that is no int, and keeps its steps', async () => {
    await step('add', 'MONTH', 2 ** 31);
    await expectTexts(page.locator('#stepper [role=alert]'), [
      expect.stringContaining('not a whole number'),
    ]);
    expect(await page.locator('.log > li').count()).toBe(1);
  });
});

describe('zones', () => {
  test('marks the gap and the overlap, and resolves a time in each', async () => {
    await expectTexts(page.locator('#zones svg .name'), ['gap', 'overlap']);
    await expectTexts(page.locator('.answer'), [
      expect.stringContaining('Set to 02:30, a lenient calendar reads 03:30 −04:00'),
      expect.stringContaining('reads 01:30 −05:00, which is 06:30 UTC: the later of the two'),
    ]);
  });

  test('shows a skipped day, and a year with no change', async () => {
    await input('#zones', 'Zone').fill('Pacific/Apia');
    await input('#zones', 'Year').fill('2011');
    await expectTexts(page.locator('#zones h3'), [
      'Overlap on 2 April 2011',
      'Gap on 24 September 2011',
      'Gap on 30 December 2011',
    ]);
    await input('#zones', 'Zone').fill('GMT+05:30');
    await expectTexts(page.locator('#zones .card'), [expect.stringContaining('stays at +05:30')]);
  });
});

test.each([
  ['#patterns', 'Pattern', 'yyyy-qq', "IllegalArgumentException: Illegal pattern character 'q'"],
  ['#patterns', 'Instant', '2024-02-30T00:00:00Z', 'is not an instant'],
  ['#stepper', 'Start', '2024-02-03T00:00:00.5Z', 'is not an instant'],
  ['#zones', 'Zone', '<b>Mars</b>', '"<b>Mars</b>" is not a zone ID'],
  ['#zones', 'Year', '', 'is not a whole number from 1 to 9999'],
])('%s explains a bad %s, and recovers', async (part, label, text, message) => {
  const field = input(part, label);
  const [alert, results] = [
    page.locator(`${part} [role=alert]`),
    page.locator(`${part} .output > *`),
  ];
  const good = await field.inputValue();
  await field.fill(text);
  await expectTexts(alert, [expect.stringContaining(message)]);
  expect([await field.getAttribute('aria-invalid'), await results.count()]).toEqual(['true', 0]);
  await field.fill(good);
  await expectTexts(alert, ['']);
  expect(await results.count()).toBeGreaterThan(0);
});

test('the keyboard reaches every control in order, each has a name, and keys work them', async () => {
  for (const control of await page.locator('a, input, select, button').all()) {
    await page.keyboard.press('Tab');
    const { hasFocus, name } = await control.evaluate((node: HTMLInputElement) => ({
      hasFocus: node === document.activeElement,
      name: (node.labels?.[0] ?? node).textContent.trim(),
    }));
    expect({ hasFocus, name }).toEqual({ hasFocus: true, name: expect.stringMatching(/\w/) });
  }
  await page.getByRole('slider').first().press('ArrowRight');
  await expectTexts(page.locator('.answer').first(), [expect.stringContaining('reads 03:31')]);
  await input('#stepper', 'Value').press('Enter');
  await expectTexts(page.locator('.log > li:last-child'), ['set(MONTH, 1)']);
});

test('nothing is wider than a phone, even with a long pattern', async () => {
  await input('#patterns', 'Pattern').fill('y'.repeat(300));
  await expectTexts(page.locator('dd.text'), thrice('2024'.padStart(300, '0')));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
