import { decodeTransaction, encodeAssetScript, encodeTransaction } from '@tapseal/ravencoin';
import { chipMetadata } from '@tapseal/rtp1';
import { expect, test } from 'vitest';

import { anchoredItem, chipFor, confirmed, hex, issueItem, newLine, statusOf } from './support/brand.js';
import { otherWallet } from './support/other-wallet.js';
import { eventually, ownStack, type Stack } from './support/stack.js';

const register = ({ api }: Stack, chip) =>
  api.registerChip({ body: { asset_name: chip.asset, tag_uid: chip.uid } });
const metadataFor = async ({ api }: Stack, chip, pubId = chip.pubId) =>
  (await api.uploadMetadata({ body: chipMetadata(chip.asset, pubId) })).ipfs_hash;

test('an item is pending until its block, and again while a reorganisation has undone it', async () => {
  const stack = await ownStack({ devnet: {} });
  const chip = await issueItem(stack, await newLine(stack));
  expect(await statusOf(stack, chip)).toBe('pending');
  await expect(stack.api.getAsset({ params: { name: chip.asset } })).rejects.toMatchObject({ status: 404 });
  stack.devnet.mine();
  await eventually(() => statusOf(stack, chip)).toBe('authentic');

  stack.devnet.reorganise(1, { drop: true });
  await eventually(() => statusOf(stack, chip)).toBe('pending');
  await eventually(() => stack.devnet.mempool()).toContain(chip.txid);
  stack.devnet.mine();
  await eventually(() => statusOf(stack, chip)).toBe('authentic');
  expect(stack.burned('unique')).toBe(5);
});

test('with the chain stopped, anchored items verify, also after a restart, and nothing is spent', async () => {
  const stack = await ownStack();
  const chip = await anchoredItem(stack, await newLine(stack));
  await stack.devnet.close();
  expect(await statusOf(stack, chip)).toBe('authentic');
  await stack.restart();
  expect(await statusOf(stack, chip)).toBe('authentic');
  expect(
    (await stack.api.verifyNfc({ params: { name: chip.asset }, query: { pub_id: chip.pubId } })).match,
  ).toBe(true);
  await expect(stack.api.issueRoot({ body: { asset_name: 'ACME', qty: 1 } })).rejects.toMatchObject({
    status: 503,
    code: 'CHAIN_UNAVAILABLE',
  });
  await expect(stack.api.getAsset({ params: { name: 'ELSEWHERE' } })).rejects.toMatchObject({ status: 503 });
  expect(await stack.api.searchAssets({ query: { q: chip.asset } })).toMatchObject({
    assets: [chip.asset],
    complete: false,
  });
});

test("another wallet's assets verify: a lower-case serial, a sub-asset, registered before or after", async () => {
  const stack = await ownStack();
  const other = otherWallet(stack);
  const [early, late, onLine] = ['THEIRS/BAG#sn-1', 'THEIRS/BAG#SN2', 'THEIRS/BAG'].map((name) =>
    chipFor(stack, name),
  );
  await register(stack, early);
  await other.issue('THEIRS');
  await other.issue('THEIRS/BAG', { ipfsHash: await metadataFor(stack, onLine, onLine.pubId.toUpperCase()) });
  await other.issueUnique('THEIRS/BAG', 'sn-1', await metadataFor(stack, early));
  await other.issueUnique('THEIRS/BAG', 'SN2', await metadataFor(stack, late));
  await confirmed(stack, late.asset);
  await register(stack, late);
  await register(stack, onLine);
  for (const chip of [early, late, onLine]) await eventually(() => statusOf(stack, chip)).toBe('authentic');
});

test('the first tap after a reissue has the new metadata, and is recorded once', async () => {
  const stack = await ownStack();
  const [other, chip] = [otherWallet(stack), chipFor(stack, 'THEIRS')];
  await other.issue('THEIRS', { reissuable: true, ipfsHash: await metadataFor(stack, chip) });
  await register(stack, chip);
  await eventually(() => statusOf(stack, chip)).toBe('authentic');

  const ipfsHash = await metadataFor(stack, chip, 'cd'.repeat(32));
  await other.spend({
    kind: 'reissue',
    name: 'THEIRS',
    amount: 0n,
    reissuable: true,
    to: other.address,
    ipfsHash,
  });
  await eventually(async () => {
    await stack.sql("UPDATE anchor SET check_at = 'epoch', checked_tip = NULL");
    return stack.sql('SELECT ipfs_hash FROM anchor');
  }).toEqual([{ ipfs_hash: ipfsHash }]);

  expect(await stack.api.verifyTag({ body: chip.tap({ counter: 9000 }) })).toMatchObject({
    step_failed: 'nfc_pub_id_mismatch',
    asset: { ipfs_hash: ipfsHash },
    metadata: { nfc_pub_id: 'cd'.repeat(32) },
  });
  expect(await stack.sql('SELECT outcome FROM tap WHERE counter = 9000')).toEqual([
    { outcome: 'not_named_on_chain' },
  ]);
});

function withHash(rawHex: string, ipfsHash: string) {
  const transaction = decodeTransaction(rawHex);
  const outputs = transaction.outputs.map((output) =>
    output.asset?.kind === 'new'
      ? { ...output, script: encodeAssetScript(output.script.slice(0, 25), { ...output.asset, ipfsHash }) }
      : output,
  );
  return hex(encodeTransaction({ ...transaction, outputs }));
}

// In each case the chain names another chip, and the server tries to make ours look right.
test.each([
  ['its summary', 'asset.get_meta', ({ honest }, { cid }) => ({ ...honest(), ipfs: cid })],
  ['an altered transaction', 'transaction.get', ({ honest }, { cid }) => withHash(honest(), cid)],
  ["another asset's issuance", 'asset.get_meta', ({ honest }) => honest(['THEIRS#DECOY'])],
  [
    'a transaction that is in no block',
    'asset.get_meta',
    ({ honest }, { unmined }) => ({ ...honest(), source: { ...honest().source, tx_hash: unmined.txid } }),
  ],
])('a server that lies with %s makes nothing authentic', async (title, method, lie) => {
  const stack = await ownStack({ devnet: {} });
  const [other, chip] = [otherWallet(stack), chipFor(stack, 'THEIRS#ONE')];
  const cid = await metadataFor(stack, chip);
  await other.issue('THEIRS');
  await other.issueUnique('THEIRS', 'DECOY', cid);
  const txid = await other.issueUnique('THEIRS', 'ONE', await metadataFor(stack, chip, 'cd'.repeat(32)));
  stack.devnet.mine();

  const unmined = { txid: '', hex: '' };
  const lies: (() => void)[] = [];
  if (title.includes('no block')) {
    const real = other.rawOf(txid);
    Object.assign(unmined, { hex: withHash(real, cid), txid: decodeTransaction(withHash(real, cid)).txid });
    lies.push(
      stack.devnet.intercept('transaction.get', ({ params, honest }) =>
        params[0] === unmined.txid ? unmined.hex : honest(),
      ),
    );
    lies.push(
      stack.devnet.intercept('transaction.get_merkle', ({ params, honest }) => honest([txid, params[1]])),
    );
  }
  lies.push(stack.devnet.intercept(method, (call) => lie(call, { cid, unmined })));
  await register(stack, chip);

  const wasJudged = async () =>
    stack.logs.some((line) => line.includes('could not be proved')) ||
    (await statusOf(stack, chip)) !== 'pending';
  await eventually(wasJudged).toBe(true);
  expect(await statusOf(stack, chip)).not.toBe('authentic');

  for (const undo of lies) undo();
  await stack.restart();
  await eventually(() => statusOf(stack, chip)).toBe('invalid');
});

test("a server cannot strip a reissued asset's metadata, or take it back to an older one", async () => {
  const stack = await ownStack({ devnet: {} });
  const [other, chip] = [otherWallet(stack), chipFor(stack, 'THEIRS')];
  const reissue = async (terms) => (
    stack.devnet.mine(),
    other.spend({
      kind: 'reissue',
      name: 'THEIRS',
      amount: 0n,
      reissuable: true,
      to: other.address,
      ...terms,
    })
  );
  const first = {
    tx_hash: await other.issue('THEIRS', {
      reissuable: true,
      ipfsHash: await metadataFor(stack, chip, 'cd'.repeat(32)),
    }),
    tx_pos: 0,
    height: stack.devnet.height + 1,
  };
  await reissue({ ipfsHash: await metadataFor(stack, chip) });
  await reissue({ reissuable: false });
  stack.devnet.mine();
  await register(stack, chip);
  await eventually(() => statusOf(stack, chip)).toBe('authentic');

  for (const source_ipfs of [undefined, first]) {
    const undo = stack.devnet.intercept('asset.get_meta', ({ honest }) => {
      const { source_ipfs: _, ...meta } = honest() as Record<string, unknown>;
      return source_ipfs ? { ...meta, source_ipfs } : meta;
    });
    await stack.sql("UPDATE anchor SET check_at = 'epoch', checked_tip = NULL");
    await eventually(() => stack.sql('SELECT FROM anchor WHERE checked_tip IS NULL')).toEqual([]);
    expect(await statusOf(stack, chip)).toBe('authentic');
    undo();
  }
});
