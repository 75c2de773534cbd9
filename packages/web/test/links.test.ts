import { expect, test } from 'vitest';
import { DEFAULTS } from '../src/link/settings.ts';
import {
  button,
  clipboard,
  describeInBrowser,
  eventually,
  field,
  follow,
  hash,
  open,
  result,
  status,
} from './browser.ts';

/** People have shared links like these, so rows may be added but never changed. */
const PROMISED = [
  ['#expression=1%2F7&base=12', '0.(186A35)'],
  ['#expression=1%2F7', '0.(142857)'],
  ['#view=calculate&expression=34+23&base=5&step=2', '112'],
  ['#expression=FF.8&base=16&to=10', '255.5'],
  ['#expression=2%2F3&places=2', '≈ 0.67'],
  ['#expression=2%2F3&places=2&rounding=floor', '≈ 0.66'],
  ['#view=convert&numeral=0012', '12'],
  ['#view=convert&numeral=FF&from=16&to=binary', '11111111'],
  ['#view=convert&numeral=0x1F&from=auto', '31'],
  ['#view=convert&numeral=22570&to=100', '2:25:70'],
  ['#view=convert&numeral=-13&to=-2', '110111'],
  ['#view=convert&numeral=XFD&from=spreadsheet', '16384'],
  ['#view=convert&numeral=42&to=alphabet&symbols=MYBASE', 'YYM'],
  ['#view=convert&numeral=5&to=alphabet&symbols=no%20yes&words=yes&separator=%2C', 'yes,no,yes'],
  ['#view=convert&numeral=10&to=alphabet&symbols=abcd&anyCase=yes&aliases=x%3Dc&case=upper', 'CC'],
  ['#view=convert&numeral=28&to=bijective&symbols=ABC', 'BCA'],
  ['#view=convert&numeral=3&to=bijective&symbols=ABC&start=0', 'AA'],
  ['#view=convert&numeral=-1&to=bijective&symbols=ABC&start=signed', 'B'],
  ['#view=convert&numeral=-5&to=balanced', 'T11'],
  ['#view=convert&numeral=7&to=balanced&size=5', '12'],
  ['#view=convert&numeral=-5&to=balanced&symbols=-0%2B', '-++'],
  ['#view=convert&numeral=-30&to=16&bits=8', 'E2'],
  ['#view=convert&numeral=255&to=2&group=4&groupSeparator=_', '1111_1111'],
  ['#view=convert&numeral=1%2F6&point=%2C&repeat=%5B%5D', '0,1[6]'],
  ['#view=convert&numeral=0.1&to=2&places=4&rounding=trunc', '≈ 0.0001'],
  ['#view=convert&numeral=0.1&to=2&places=source&extraPlaces=1', '≈ 0.00011'],
  ['#view=convert&numeral=2.2&to=alphabet&symbols=a%20aa&words=yes&separator=_&places=0', '≈ aa_a'],
  ['#view=convert&numeral=200&to=16&bits=8&places=0', 'C8'],
  ['#view=convert&numeral=0.5&to=2&places=4', '0.1'],
  ['#view=convert&numeral=0.75&to=2&fraction=yes', '11/100'],
  ['#view=convert&numeral=255&to=16&prefix=yes&width=6&case=lower', '0x00ff'],
  ['#view=convert&numeral=255&to=16&width=1', 'FF'],
  ['#view=convert&numeral=255&to=16&width=1&overflow=throw', expect.stringContaining('needs a width of 2')],
  ['#view=convert&numeral=255&to=16&suffix=subscript', 'FF₁₆'],
  ['#view=convert&numeral=255&to=16&suffix=text', 'FF_base-16'],
  ['#view=convert&numeral=E2&from=16&fromBits=8', '-30'],
  ['#view=convert&numeral=yy0&from=alphabet&fromSymbols=MYBASE&fromAnyCase=yes&fromAliases=0%3DM', '42'],
  ['#view=convert&numeral=yes-no&from=alphabet&fromSymbols=no%20yes&fromWords=yes&fromSeparator=-', '2'],
  ['#view=convert&numeral=AA&from=bijective&fromSymbols=ABC&fromStart=0', '3'],
  ['#view=convert&numeral=12&from=balanced&fromSize=5', '7'],
  [
    '#view=convert&numeral=1.000%2C%5B3%5D&fromGroup=3&fromGroupSeparator=.&fromPoint=%2C&fromRepeat=%5B%5D',
    '1000.(3)',
  ],
  ['#view=convert&numeral=foob&from=text&to=base64', 'Zm9vYg=='],
  ['#view=convert&numeral=Zm9vYg%3D%3D&from=base64&to=text', 'foob'],
  ['#view=convert&numeral=00000102&from=bytes&to=base58', '115T'],
  ['#view=convert&numeral=é&from=text&to=bytes', 'C3A9'],
  ['#view=convert&numeral=00000000-0000-0000-0000-000000012345&from=uuid&to=base58flickr', '1111111111111111111oaB'],
  ['#view=convert&numeral=1111111111111111111oaB&from=base58flickr&to=uuid', '00000000-0000-0000-0000-000000012345'],
  ['#expression=100%2B100&bits=8&signed=yes', '-56'],
  ['#expression=2%2F3&digits=2&scientific=yes', '≈ 6.7e-1'],
  ['#expression=47*85&method=lattice&hide=yes', '3995'],
  ['#view=convert&numeral=1.5&minimumPlaces=3', '1.500'],
  ['#view=convert&numeral=0.1&to=float16&floatRounding=ceil', '≈ 2E67'],
  ['#view=convert&numeral=-1.5&to=16&bits=16&fractionBits=8&sign=magnitude&byteOrder=little', '8081'],
  ['#view=convert&numeral=8081&from=16&fromBits=16&fromFractionBits=8&fromSign=magnitude&fromByteOrder=little', '-1.5'],
];

/** Links that teachers hand out. These rows must never change either. */
const PROMISED_TEXT = [
  ['#expression=34%2B23&base=5&step=2&board=yes', /Step 2 of.*write 2 and carry 1/s],
  ['#view=practice&topic=addition&base=5&level=2&seed=3&count=4&grid=yes', /Question 1 of 4.*132 \+ 104/s],
  ['#view=worksheet&topic=own&grids=no&questions=1%2B2', /Work out 1\+2/],
  ['#view=worksheet&topic=own&title=Quiz&answers=working&questions=1%2B2', /Answers: Quiz.*Work out 1\+2/s],
];

/** This link must never change either. */
const PROMISED_RACE = '#view=race&operation=divide&measure=counts&contenders=textbook-newton';

test('every setting has a link in the compatibility list', () => {
  const used = new Set(
    [...PROMISED, ...PROMISED_TEXT, [PROMISED_RACE]].flatMap(([link]) => [
      ...new URLSearchParams(link.slice(1)).keys(),
    ]),
  );
  expect(
    Object.values(DEFAULTS)
      .flatMap(Object.keys)
      .filter((name) => !used.has(name)),
  ).toEqual([]);
});

describeInBrowser('links', () => {
  test('the race link in the compatibility list chooses its contender', async () => {
    const page = await open(PROMISED_RACE);
    await eventually(() => page.getByRole('checkbox', { checked: true }).count()).toBe(1);
    expect(await page.getByRole('checkbox', { checked: true, name: /Newton/i }).count()).toBe(1);
  });

  test('every link in the compatibility list gives its answer', async () => {
    const page = await open();
    const answers = [];
    for (const [link] of PROMISED) {
      await follow(page, link);
      answers.push([link, await status(page).textContent()]);
      expect(await page.locator('.notice').count(), link).toBe(0);
    }
    expect(answers).toEqual(PROMISED);
    for (const [link, text] of PROMISED_TEXT) {
      await follow(page, link);
      await eventually(() => page.locator('.round, .worksheet, .board').allTextContents()).toEqual([
        expect.stringMatching(text),
      ]);
    }
  });

  test('every example link works', async () => {
    const page = await open();
    for (const view of ['#expression=1', '#view=convert']) {
      await follow(page, view);
      const links = await page.locator('.examples a').evaluateAll((anchors) => anchors.map(({ hash }) => hash));
      expect(links.length).toBeGreaterThan(4);
      for (const link of links) {
        await follow(page, link);
        expect(
          await page.locator('.answer, .notice, .error').evaluateAll((all) => all.map((one) => one.className)),
          link,
        ).toEqual(['answer']);
      }
    }
  });

  test('the address follows the fields, survives a reload, and nothing else is stored', async () => {
    const page = await open();
    await field(page, 'Expression').fill('1/7');
    await field(page, 'Input base').selectOption('12');
    await button(page, 'Copy link').click();
    await clipboard(page).toBe(new URL('#expression=1%2F7&base=12', page.url()).href);
    await hash(page).toBe('#expression=1%2F7&base=12');
    await page.reload();
    await result(page).toBe('0.(186A35)');
    expect(await page.context().storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
  });

  test('each view keeps its work, and the back button returns to it', async () => {
    const page = await open('#expression=6*7');
    await page.getByRole('link', { name: 'Convert' }).click();
    await field(page, 'Numeral').fill('255');
    await hash(page).toBe('#view=convert&numeral=255&to=16');
    await page.goBack();
    await result(page).toBe('42');
    await page.getByRole('link', { name: 'Convert' }).click();
    await result(page).toBe('FF');
    expect(await page.title()).toBe('Convert · BXC');
  });

  test('a broken link says what is wrong and keeps the rest', async () => {
    const page = await open('#expression=6*7&base=99&to=%E0%A4');
    expect(await page.getByRole('alert').textContent()).toMatch(
      /"to" is cut short.*"base" must be a base from 2 to 62/,
    );
    await result(page).toBe('42');
    await hash(page).toBe('#expression=6*7&base=99&to=%E0%A4');
    await field(page, 'Expression').fill('1');
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });

  test('markup in a link stays text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const code = encodeURIComponent(markup);
    const page = await open(`#expression=${code}&base=${code}`);
    expect(await field(page, 'Expression').inputValue()).toBe(markup);
    expect(await page.getByRole('alert').textContent()).toContain(markup);
    expect(await page.locator('img').count()).toBe(0);
    await follow(page, `#view=convert&numeral=2&to=alphabet&words=yes&symbols=${encodeURIComponent('<hr> <img>')}`);
    await result(page).toBe('<img><hr>');
    expect(await page.locator('img, hr').count()).toBe(0);
  });

  test('the policy allows nothing inline and no other origin', async () => {
    const page = await open();
    expect(await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content')).toBe(
      "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; style-src 'self'; font-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'",
    );
  });
});
