import { afterEach, beforeAll, expect, test, vi } from 'vitest';

import { cidOf } from '../src/files/cid.js';
import { anchoredItem, chipFor, newLine } from './support/brand.js';
import { sharedStack } from './support/stack.js';

const stack = sharedStack();
let line: string;
beforeAll(async () => {
  line = await newLine(stack);
  await stack.api.setBranding({ body: { name: 'Acme <&> Co', contact: 'care@acme.example' } });
});
afterEach(() => void vi.useRealTimers());

function browser(cookie = '') {
  return async (path: string, headers = {}, method = 'GET') => {
    const response = await stack.fetch(path, { method, headers: { cookie, ...headers } });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    const text = await response.text();
    return { response, text, cookie, verdict: /data-verdict="(\w+)"/.exec(text)?.[1] };
  };
}

test("a reload shows the item's present state, and another browser gets nothing from the link", async () => {
  const chip = await anchoredItem(stack, line, { name: 'Weekender' });
  const [open, link] = [browser(), chip.link()];
  const first = await open(link);
  expect([first.verdict, first.response.headers.get('cache-control')]).toEqual(['authentic', 'no-store']);
  expect(first.response.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  expect(first.text).toContain('Weekender');
  expect(first.text).not.toContain('href="/demo"');

  const copy = await browser()(link);
  expect([copy.verdict, copy.cookie]).toEqual(['used', '']);
  expect(copy.text).not.toContain('Weekender');

  expect((await open(link)).verdict).toBe('authentic');
  await stack.api.revoke({ body: { asset_name: chip.asset, reason: 'Recalled' } });
  const revoked = await open(link);
  expect(revoked.verdict).toBe('revoked');
  expect(revoked.text).toMatch(/Recalled.*mailto:care@acme\.example/);
});

test('a receipt serves for its own tap only, cannot be altered, and expires', async () => {
  const chip = await anchoredItem(stack, line);
  const [theirs, mine, later] = [chip.link(), chip.link(), chip.link()];
  await browser()(theirs);
  const open = browser();
  const { cookie } = await open(mine);
  expect((await open(theirs)).verdict).toBe('used');
  expect(
    (await browser(cookie.replace(/=(\d+)/, (_, expiry) => `=${Number(expiry) + 9999}`))(mine)).verdict,
  ).toBe('used');

  await open(later);
  expect((await open(mine)).verdict).toBe('authentic');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 16 * 60_000 });
  expect((await open(mine)).verdict).toBe('used');
});

test.each([
  ['HEAD', {}, 'HEAD'],
  ['a prefetch', { 'sec-purpose': 'prefetch;prerender' }, 'GET'],
  ["Firefox's prefetch", { 'x-moz': 'prefetch' }, 'GET'],
  ["WhatsApp's preview", { 'user-agent': 'WhatsApp/2.23.20.0 A' }, 'GET'],
  [
    "iMessage's preview",
    { 'user-agent': 'Mozilla/5.0 (Macintosh) facebookexternalhit/1.1 Facebot Twitterbot/1.0' },
    'GET',
  ],
])('%s spends nothing and learns nothing', async (_, headers, method) => {
  const link = (await anchoredItem(stack, line)).link();
  expect((await browser()(link, headers, method)).verdict).toBeUndefined();
  expect(
    (await browser()(link, { 'user-agent': 'Mozilla/5.0 (Linux; Android 13; CUBOT KingKong 9)' })).verdict,
  ).toBe('authentic');
});

test('a person who was taken for a robot can go on', async () => {
  const robot = { 'user-agent': 'TelegramBot (like TwitterBot)' };
  const { text } = await browser()((await anchoredItem(stack, line)).link(), robot);
  const onward = /class="button"[^>]*href="([^"]+)"/.exec(text)![1].replaceAll('&amp;', '&');
  expect((await browser()(onward, robot)).verdict).toBe('authentic');
});

test('a cut-off, doubled or foreign link is unknown; a forged one is invalid; an early one is pending', async () => {
  const chip = chipFor(stack, `${line}#EARLY`);
  await stack.api.registerChip({ body: { asset_name: chip.asset, tag_uid: chip.uid } });
  const link = chip.link();
  for (const broken of [
    '/verify',
    link.slice(0, -3),
    `${link}&m=${'0'.repeat(16)}`,
    link.replace('EARLY', 'OTHER'),
    link.replace('EARLY', '%00%ff'),
  ]) {
    expect((await browser()(broken)).verdict).toBe('unknown');
  }
  expect((await browser()(chipFor(stack, chip.asset).link())).verdict).toBe('invalid');
  expect((await browser()(`${link}&utm_source=chat`)).verdict).toBe('pending');
});

test('a picture that arrives after the first taps is shown with the next', async () => {
  const cid = await cidOf(Buffer.from(line));
  const chip = await anchoredItem(stack, line, { image: `ipfs://${cid}` });
  const page = async () => (await stack.fetch(chip.link())).text();
  for (const before of [await page(), await page()]) expect(before).not.toContain(cid);
  await stack.sql(
    `INSERT INTO file (cid, bytes, media_type, uploaded) VALUES ('${cid}', '', 'image/png', false)`,
  );
  expect(await page()).toContain(`<img src="/ipfs/${cid}"`);
});

test('whatever the metadata holds, the page stays text, under 30 kB and on our own origin', async () => {
  const nasty = `<img src=x onerror=alert(1)>鞄${'"'.repeat(5000)}`;
  const chip = await anchoredItem(stack, line, {
    name: nasty,
    description: nasty,
    image: 'https://tracker.example/pixel.png',
    attributes: Object.fromEntries(
      Array.from({ length: 100 }, (_, index) => [`${index}${nasty.slice(0, 100)}`, nasty.slice(0, 400)]),
    ),
    brand_info: { website: `javascript:${nasty}`, contact: nasty },
  });
  await stack.api.revoke({ body: { asset_name: chip.asset, reason: nasty.slice(0, 500) } });
  const { text, verdict, response } = await browser()(chip.link());
  expect(verdict).toBe('revoked');
  expect(text).toContain('&lt;img src=x onerror=alert(1)&gt;鞄');
  expect(text).toContain('Acme &lt;&amp;&gt; Co');
  expect(text).not.toMatch(/<img|<script|href="javascript|tracker\.example/);
  expect(Buffer.byteLength(text)).toBeLessThan(30_000);
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
});
