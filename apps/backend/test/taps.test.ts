import { randomBytes } from 'node:crypto';

import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';

import { anchoredItem, chipFor, hex, newLine, newUid, statusOf } from './support/brand.js';
import { cableTo } from './support/local-server.js';
import { eventually, sharedStack } from './support/stack.js';

const stack = sharedStack();
let line: string;
beforeAll(async () => void (line = await newLine(stack)));

const verify = (body) => stack.api.verifyTag({ body });

test('a fresh tap is authentic, with the product and without the UID', async () => {
  const chip = await anchoredItem(stack, line, { description: 'Bag', future_field: [1] });
  const response = await stack.fetch('/api/verify/tag', {
    method: 'POST',
    body: JSON.stringify(chip.tap({ counter: 7 })),
  });
  const text = await response.text();
  expect(JSON.parse(text)).toMatchObject({
    status: 'authentic',
    authentic: true,
    sun_valid: true,
    revoked: false,
    counter: 7,
    nfc_pub_id: chip.pubId,
    asset: {
      name: chip.asset,
      amount: 1,
      units: 0,
      reissuable: false,
      has_ipfs: true,
      ipfs_hash: chip.cid,
      txid: chip.txid,
    },
    metadata: { description: 'Bag', future_field: [1] },
  });
  expect(text.toLowerCase()).not.toContain(chip.uid);
});

test('a tap passes exactly when its counter is above all before it', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(fc.nat(6), fc.nat(0xffffff)), { minLength: 1, maxLength: 12 }),
      async (counters) => {
        const chip = chipFor(stack, `${line}#${hex(randomBytes(5))}`);
        await stack.api.registerChip({ body: { asset_name: chip.asset, tag_uid: chip.uid } });
        let highest = -1;
        for (const counter of counters) {
          expect((await verify(chip.tap({ counter }))).status).toBe(counter > highest ? 'pending' : 'used');
          highest = Math.max(highest, counter);
        }
      },
    ),
    { numRuns: 15 },
  );
});

test('taps sent many times at once, to two replicas, each pass once and are all recorded', async () => {
  const replica = await stack.addProcess({ ROLE: 'web' });
  const chips = await Promise.all(Array.from({ length: 6 }, () => anchoredItem(stack, line)));
  const taps = chips.map((chip) => chip.tap());
  const verdicts = await Promise.all(
    Array.from({ length: 10 }).flatMap((_, round) =>
      round % 2 ? taps.map(verify) : taps.toReversed().map((body) => replica.api.verifyTag({ body })),
    ),
  );
  expect(
    verdicts
      .filter(({ authentic }) => authentic)
      .map(({ asset }) => asset!.name)
      .sort(),
  ).toEqual(chips.map(({ asset }) => asset).sort());
  const recorded = await stack.sql(
    'SELECT outcome::text, count(*)::int FROM tap WHERE asset_name = ANY($1) GROUP BY 1 ORDER BY 1',
    [chips.map(({ asset }) => asset)],
  );
  expect(recorded).toEqual([
    { outcome: 'authentic', count: 6 },
    { outcome: 'used', count: 54 },
  ]);
});

test('a forged tap is invalid and spends no counter', async () => {
  const chip = await anchoredItem(stack, line);
  const failure = async (body) => {
    const { status, step_failed, metadata } = await verify(body);
    return [status, step_failed, metadata];
  };
  expect(await failure({ ...chip.tap({ counter: 0xffffff }), m: '0'.repeat(16) })).toEqual([
    'invalid',
    'sun_verification',
    undefined,
  ]);
  expect(await failure(chipFor(stack, chip.asset).tap())).toEqual(['invalid', 'sun_verification', undefined]);
  expect(await failure(chip.tap({ counter: 900, shownUid: newUid() }))).toEqual([
    'invalid',
    'uid_mismatch',
    undefined,
  ]);
  expect(await statusOf(stack, chip)).toBe('authentic');
});

test('a chip that the chain does not name is invalid', async () => {
  const chip = await anchoredItem(stack, line, { nfc_pub_id: 'ab'.repeat(32) });
  expect(await verify(chip.tap())).toMatchObject({ status: 'invalid', step_failed: 'nfc_pub_id_mismatch' });
});

test('a token without metadata names no chip', async () => {
  const chip = chipFor(stack, `${line}#BARE`);
  await stack.api.registerChip({ body: { asset_name: chip.asset, tag_uid: chip.uid } });
  expect(await verify(chip.tap())).toMatchObject({ status: 'pending', step_failed: 'asset_lookup' });
  await stack.api.issueUnique({ body: { parent_sub_asset: line, asset_tags: ['BARE'] } });
  await eventually(() => statusOf(stack, chip)).toBe('invalid');
});

test.each(['{A}', 'NULL', '[@$%&*()_.?:-]'])(
  'the serial %s reaches the database as it is',
  async (serial) => {
    const chip = chipFor(stack, `${line}#${serial}`);
    await stack.api.registerChip({ body: { asset_name: chip.asset, tag_uid: chip.uid } });
    const tap = chip.tap();
    expect([(await verify(tap)).status, (await verify(tap)).status]).toEqual(['pending', 'used']);
  },
);

test('a name is found as it is, then in upper case', async () => {
  const chip = await anchoredItem(stack, line);
  expect((await verify({ ...chip.tap(), asset: chip.asset.toLowerCase() })).status).toBe('authentic');
  expect(await verify({ ...chip.tap(), asset: `${line}#NONE` })).toMatchObject({
    status: 'unknown',
    step_failed: 'chip_lookup',
    code: 'TAG_NOT_REGISTERED',
  });
});

test('a revocation, a restoration and a new binding hold on another replica at once', async () => {
  const replica = await stack.addProcess({ ROLE: 'web' });
  const chip = await anchoredItem(stack, line);
  const params = { name: chip.asset };
  expect(await statusOf(replica, chip)).toBe('authentic');

  await stack.api.revoke({ body: { asset_name: chip.asset.toLowerCase(), reason: 'Stolen' } });
  expect(await replica.api.verifyTag({ body: chip.tap() })).toMatchObject({
    status: 'revoked',
    authentic: false,
    revoked: true,
    revoked_reason: 'Stolen',
  });
  await stack.api.restore({ params });
  const used = chip.tap();
  expect((await replica.api.verifyTag({ body: used })).status).toBe('authentic');

  await stack.api.unregisterChip({ params });
  expect(await statusOf(replica, chip)).toBe('unknown');
  const other = chipFor(stack, chip.asset);
  await stack.api.registerChip({ body: { asset_name: chip.asset, tag_uid: other.uid } });
  expect((await replica.api.verifyTag({ body: other.tap() })).step_failed).toBe('nfc_pub_id_mismatch');

  await stack.api.unregisterChip({ params });
  await stack.api.registerChip({ body: { asset_name: chip.asset, tag_uid: chip.uid } });
  expect((await replica.api.verifyTag({ body: used })).status).toBe('used');
  expect(await statusOf(replica, chip)).toBe('authentic');
});

test('without its database a tap is unavailable and unspent, and service heals by itself', async () => {
  const cable = await cableTo(stack.databaseUrl);
  const replica = await stack.addProcess({ ROLE: 'web', DATABASE_URL: cable.url });
  const chip = await anchoredItem(stack, line);
  const body = chip.tap();

  cable.pull();
  const response = await replica.fetch('/api/verify/tag', { method: 'POST', body: JSON.stringify(body) });
  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '5']);
  expect(await response.json()).toMatchObject({ status: 'unavailable', authentic: false });
  expect(await (await replica.fetch(`/verify?${new URLSearchParams(body)}`)).text()).toContain(
    'data-verdict="unavailable"',
  );

  cable.plug();
  expect((await replica.api.verifyTag({ body })).status).toBe('authentic');
});

describe('chips', () => {
  test('an asset has one chip, and a chip one asset', async () => {
    const chip = await anchoredItem(stack, line);
    const register = (asset_name, tag_uid) => stack.operator.registerChip({ body: { asset_name, tag_uid } });
    await expect(register(chip.asset, hex(newUid()))).rejects.toMatchObject({
      status: 409,
      code: 'ALREADY_REGISTERED',
    });
    await expect(register(`${line}#TWIN`, chip.uid.toUpperCase())).rejects.toThrow(chip.asset);
    await expect(register('NO SUCH NAME', hex(newUid()))).rejects.toMatchObject({ status: 400 });
    expect(await stack.operator.getChip({ params: { name: chip.asset } })).toMatchObject({
      nfc_pub_id: chip.pubId,
    });
  });

  test('the list is paged', async () => {
    await anchoredItem(stack, line);
    await anchoredItem(stack, line);
    const all = await stack.operator.listChips();
    const page = await stack.operator.listChips({ query: { limit: 1, offset: 0 } });
    expect(page).toMatchObject({ chips: all.chips.slice(0, 1), count: 1, total: all.count, hasMore: true });
    await expect(stack.operator.listChips({ query: { limit: 1001 } })).rejects.toMatchObject({ status: 400 });
  });

  test('every hand-out of keys is on record, and no key reaches the log', async () => {
    const chip = chipFor(stack, 'UNUSED');
    const keys = await stack.api.deriveChipKeys({ body: { tag_uid: chip.uid } });
    expect([
      keys.app_master_key,
      keys.sdmmac_input_key,
      keys.sdm_enc_key,
      keys.sdm_mac_key,
      keys.spare_key,
    ]).toEqual(chip.keys.map(hex));
    expect(
      await stack.sql("SELECT actor FROM audit_event WHERE action = 'handOutKeys' AND subject = $1", [
        chip.uid,
      ]),
    ).toEqual([{ actor: 'admin key' }]);
    const log = stack.logs.join('');
    expect(log).toContain('derive-chip-key');
    for (const secret of [...chip.keys.map(hex), ...Object.values(stack.secrets)])
      expect(log).not.toContain(secret);
  });
});

test("/api/verify/sun refuses its own replays, and cannot touch a real chip's counter", async () => {
  const chip = await anchoredItem(stack, line);
  const { e, m } = chip.tap({ counter: 5000 });
  const body = {
    e,
    m,
    sdmmac_key: hex(chip.keys[2]),
    sun_mac_key: hex(chip.keys[3]),
    salt: stack.secrets.BRAND_SALT,
  };
  expect(await stack.operator.verifySun({ body })).toEqual({
    valid: true,
    tag_uid: chip.uid,
    counter: 5000,
    nfc_pub_id: chip.pubId,
  });
  expect((await stack.operator.verifySun({ body })).valid).toBe(false);
  expect((await stack.operator.verifySun({ body: { ...body, m: '0'.repeat(16) } })).valid).toBe(false);
  expect(await statusOf(stack, chip)).toBe('authentic');
});
