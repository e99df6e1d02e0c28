// Taps against two empty servers, in one run. Usage: npm run bench [-- speed scale soak]
// docs/performance.md has the method. Without arguments it runs `speed`, which takes about three minutes.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';

import { goal, median, megabytes } from './measure.js';
import { nameOf } from './taps/brand.js';
import { API, PAGE, sendTaps } from './taps/load.js';
import { Rig } from './taps/rig.js';

const SMALL = { items: 100_000, pastTaps: 1_000_000 };
const LARGE = { items: 1_000_000, pastTaps: 10_000_000 };
const ROUNDS = 5;
const TAPS = 20_000;
/** The display pieces of a launch, each tapped again and again. */
const CROWD_ITEMS = 512;
const LONE_TAPS = 1000;
const SOAK_MINUTES = 10;

const CONSOLE_CALLS = {
  'overview and chart': '/api/brand/overview?days=90',
  checklist: '/api/brand/checklist',
  lines: '/api/brand/catalogue',
  items: '/api/brand/items',
  'items of a line': '/api/brand/items?line=BENCH/LINE7',
  'items by state': '/api/brand/items?state=revoked',
  'search for a serial': '/api/brand/items?q=00054321',
  'search that finds none': '/api/brand/items?q=NOSUCH',
  'one item': `/api/brand/items/${encodeURIComponent(nameOf(54_321))}`,
  "an item's taps": `/api/brand/items/${encodeURIComponent(nameOf(54_321))}/taps`,
};

const ms = (value) => `${value.toFixed(2)} ms`;

/** The contenders take turns, so that a slow minute hurts all alike. The first round only warms up. */
async function inTurns(contenders, rounds = ROUNDS) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++)
    for (const [name, run] of Object.entries(contenders)) results[name].push(await run());
  return (name, figure) => median(results[name].slice(1).map((result) => result[figure]));
}

const tapping =
  (deployment, route, { count = TAPS, among, connections }) =>
  async () => {
    const result = await sendTaps(deployment.url, route, deployment.brand.taps(count, among), connections);
    await deployment.settle();
    return result;
  };

async function timed(count, work) {
  const times = [];
  while (times.length < count) {
    const startedAt = performance.now();
    await work();
    times.push(performance.now() - startedAt);
  }
  return { p50: median(times) };
}

function printRates(of, names) {
  for (const name of names)
    console.log(
      `${name.padEnd(22)} ${of(name, 'rate').toFixed(0).padStart(6)} a second, p50 ${ms(of(name, 'p50'))}, p99 ${ms(of(name, 'p99'))}`,
    );
}

async function speed(rig, small) {
  const sample = small.brand.taps(TAPS);
  const crowd = {
    'empty node:http': () => sendTaps(rig.http.url, API, sample),
    'empty Express': () => sendTaps(rig.express.url, API, sample),
    'POST /api/verify/tag': tapping(small, API, { among: CROWD_ITEMS }),
    'GET /verify': tapping(small, PAGE, { among: CROWD_ITEMS }),
    'the API, all items': tapping(small, API, {}),
  };
  const of = await inTurns(crowd);
  printRates(of, Object.keys(crowd));
  const against = (name, figure, baseline = 'empty Express') => of(name, figure) / of(baseline, figure);
  const [api, p99] = ['rate', 'p99'].map((figure) => against('POST /api/verify/tag', figure));
  const page = against('GET /verify', 'rate');
  console.log(
    `the API runs at ${against('POST /api/verify/tag', 'rate', 'empty node:http').toFixed(2)} of node:http`,
  );
  console.log(
    `spread over all items, it runs at ${against('the API, all items', 'rate').toFixed(2)} of Express`,
  );
  goal(`the API at 1.5 times the empty Express route or more: ${api.toFixed(2)}`, api >= 1.5);
  goal(`its p99 at most that route's: ${p99.toFixed(2)} times`, p99 <= 1);
  goal(`the page at 0.7 times that route or more: ${page.toFixed(2)}`, page >= 0.7);

  await small.database.query('CREATE TABLE bare AS SELECT 0 AS counter');
  const lone = await inTurns({
    update: () => timed(LONE_TAPS, () => small.database.query('UPDATE bare SET counter = counter + 1')),
    express: () => sendTaps(rig.express.url, API, sample.slice(0, LONE_TAPS), 1),
    tap: tapping(small, API, { count: LONE_TAPS, among: CROWD_ITEMS, connections: 1 }),
    first: tapping(small, API, { count: LONE_TAPS, connections: 1 }),
  });
  const [update, express, tap] = ['update', 'express', 'tap'].map((name) => lone(name, 'p50'));
  console.log(`alone: a tap ${ms(tap)}, a committed UPDATE ${ms(update)}, the empty route ${ms(express)}`);
  console.log(`alone: an item's first tap, which has to find its chip, ${ms(lone('first', 'p50'))}`);
  const ratio = tap / (update + express);
  goal(`a lone tap within twice those two together: ${ratio.toFixed(2)}`, ratio <= 2);
}

const reading =
  ({ url, adminKey }, path) =>
  () =>
    timed(10, async () => {
      const response = await fetch(url + path, { headers: { 'X-Admin-Key': adminKey } });
      const text = await response.text();
      if (!response.ok) throw new Error(`${path}: ${text}`);
    });

async function scale(rig, small) {
  const large = await rig.deploy(LARGE);
  const sizes = {
    '100,000 items': tapping(small, API, {}),
    '1,000,000 items': tapping(large, API, {}),
  };
  const of = await inTurns(sizes);
  printRates(of, Object.keys(sizes));
  const share = of('1,000,000 items', 'rate') / of('100,000 items', 'rate');
  goal(`ten times the data at 70% of the rate or more: ${Math.round(share * 100)}%`, share >= 0.7);

  for (const [name, path] of Object.entries(CONSOLE_CALLS)) {
    const time = await inTurns({ small: reading(small, path), large: reading(large, path) });
    const [before, after] = [time('small', 'p50'), time('large', 'p50')];
    goal(`${name} at most twice as long: ${ms(before)}, then ${ms(after)}`, after <= 2 * before);
  }
}

async function soak(_rig, small) {
  const residentBytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(small.pid)])) * 1024;
  const peaks = [];
  let sent = 0;
  for (let minute = 0; minute < SOAK_MINUTES; minute++) {
    let peak = 0;
    for (const end = Date.now() + 60_000; Date.now() < end; sent += TAPS) {
      await sendTaps(small.url, (sent / TAPS) % 2 ? PAGE : API, small.brand.taps(TAPS));
      peak = Math.max(peak, residentBytes());
    }
    peaks.push(peak);
  }
  console.log(`${sent} taps; the web process's memory by minute: ${peaks.map(megabytes).join(', ')}`);
  goal(`under 300 MB: ${megabytes(Math.max(...peaks))}`, Math.max(...peaks) < 300e6);
  const growth = median(peaks.slice(-3)) / median(peaks.slice(1, 4));
  goal(`the last three minutes within 5% of minutes 2 to 4: ${growth.toFixed(3)}`, growth <= 1.05);
}

const PARTS = { speed, scale, soak };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['speed'];
if (!chosen.every((name) => name in PARTS))
  throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}`);

const rig = new Rig();
try {
  await rig.start();
  const small = await rig.deploy(SMALL);
  const { rows } = await small.database.query(
    `SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit`,
  );
  console.log(`${availableParallelism()} cores, ${cpus()[0].model}, Node ${process.version}`);
  console.log(`fsync ${rows[0].fsync}, synchronous_commit ${rows[0].commit}`);
  for (const name of chosen) await PARTS[name](rig, small);
} finally {
  await rig.stop();
}
