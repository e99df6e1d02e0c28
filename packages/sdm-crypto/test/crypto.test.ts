import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import * as sdm from '../src/index.js';

const sized = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const filled = (length, byte = 1) => new Uint8Array(length).fill(byte);
const flip = (bytes, bit) =>
  bytes.map((byte, at) => (at === (bit >> 3) % bytes.length ? byte ^ (1 << (bit & 7)) : byte));
const keys = { metaReadKey: filled(16, 2), fileReadKey: filled(16, 3) };
const uid = filled(7, 4);

describe('RTP-1', () => {
  const source = fc.record({
    uid: sized(7),
    counter: fc.nat(0xffffff),
    metaReadKey: sized(16),
    fileReadKey: sized(16),
    padding: sized(5),
  });

  test('a tap verifies, and no longer with any one bit changed', () => {
    fc.assert(
      fc.property(source, fc.nat(127), (chip, bit) => {
        const { e, m } = sdm.createRtp1Tap(chip);
        expect(sdm.verifyRtp1Tap({ ...chip, e, m })).toEqual({
          valid: true,
          uid: chip.uid,
          counter: chip.counter,
        });
        expect(sdm.verifyRtp1Tap({ ...chip, e, m: flip(m, bit) })).toEqual({
          valid: false,
          cause: 'bad-mac',
        });
        expect(sdm.verifyRtp1Tap({ ...chip, e: flip(e, bit), m }).valid).toBe(false);
      }),
    );
  });

  test("under any key, a block is enciphered and deciphered as OpenSSL's AES does it", () => {
    fc.assert(
      fc.property(source, (chip) => {
        const counter = [chip.counter & 0xff, (chip.counter >> 8) & 0xff, chip.counter >> 16];
        const plain = Uint8Array.of(0xc7, ...chip.uid, ...counter, ...chip.padding);
        const e = Uint8Array.from(createCipheriv('aes-128-ecb', chip.metaReadKey, null).update(plain));
        const tap = sdm.createRtp1Tap(chip);
        expect(tap.e).toEqual(e);
        expect(sdm.verifyRtp1Tap({ ...chip, e, m: tap.m })).toMatchObject({ uid: chip.uid });
      }),
      { numRuns: 500 },
    );
  });

  test('input of any length gets a verdict, also as an unaligned Buffer', () => {
    const anyBytes = fc.uint8Array({ maxLength: 33, size: 'max' });
    fc.assert(fc.property(anyBytes, anyBytes, (e, m) => !sdm.verifyRtp1Tap({ e, m, ...keys }).valid));
    const unaligned = (bytes) => Buffer.concat([Buffer.of(0), bytes]).subarray(1);
    const input = { ...sdm.createRtp1Tap({ uid, counter: 1, ...keys }), ...keys };
    const shifted = Object.fromEntries(
      Object.entries(input).map(([name, bytes]) => [name, unaligned(bytes)]),
    );
    expect(sdm.verifyRtp1Tap(shifted).valid).toBe(true);
  });

  test.for([{ uid }, { counter: 9 }])('a SUN message with only %o is valid, but no RTP-1 tap', (picc) => {
    const e = sdm.encryptPiccData(keys.metaReadKey, picc);
    const m = sdm.sunMac(keys.fileReadKey, picc);
    const message = {
      picc: { encrypted: e, metaReadKey: keys.metaReadKey },
      fileReadKey: keys.fileReadKey,
      mac: m,
    };
    expect(sdm.verifySun(message)).toEqual({ valid: true, ...picc });
    expect(sdm.verifySun({ ...message, encryptedFileData: filled(16) }).cause).toBe('bad-file-data');
    expect(sdm.verifyRtp1Tap({ e, m, ...keys })).toEqual({ valid: false, cause: 'bad-picc-data' });
  });

  test('key 4 follows the rule of the others', () => {
    const block = Buffer.concat([Buffer.of(4), uid, Buffer.alloc(8)]);
    const expected = createCipheriv('aes-128-ecb', filled(16), null).update(block);
    expect(sdm.deriveChipKeys(filled(16), uid)[4]).toEqual(new Uint8Array(expected));
  });

  test.each([
    ['a 32-byte master key', () => sdm.deriveChipKey(filled(32), 0, uid)],
    ['a random ID', () => sdm.deriveChipKeys(filled(16), filled(4, 8))],
    ['slot 5', () => sdm.deriveChipKey(filled(16), 5, uid)],
    ['a short salt', () => sdm.nfcPubId(uid, filled(15))],
    ['a counter past 24 bits', () => sdm.createRtp1Tap({ uid, counter: 2 ** 24, ...keys })],
    ['short padding', () => sdm.createRtp1Tap({ uid, counter: 1, padding: filled(4), ...keys })],
  ])('refuses %s', (_, call) => {
    expect(call).toThrow(sdm.CryptoInputError);
  });
});

describe('EV2', () => {
  test('both parties reach the same session, and only with the same key', () => {
    fc.assert(
      fc.property(sized(16), sized(16), sized(16), fc.nat(255), (key, rndA, rndB, bit) => {
        const challenge = sdm.createChallenge(key, rndB);
        const { answer, handshake } = sdm.answerChallenge(key, challenge, rndA);
        expect(sdm.checkAnswer(key, rndB, answer)).toEqual(handshake);
        expect(
          sdm.checkAnswer(key, rndB, sdm.answerChallenge(flip(key, bit), challenge, rndA).answer),
        ).toBeUndefined();

        const transaction = {
          ti: filled(4),
          chipCapabilities: filled(6, 2),
          readerCapabilities: filled(6, 3),
        };
        const confirmation = sdm.createConfirmation(handshake, transaction);
        expect(sdm.checkFirstConfirmation(handshake, confirmation)).toEqual(transaction);
        expect(sdm.checkFirstConfirmation(handshake, flip(confirmation, bit))).toBeUndefined();
        expect(sdm.checkNonFirstConfirmation(handshake, flip(sdm.createConfirmation(handshake), bit))).toBe(
          false,
        );
      }),
    );
  });

  test('messages open only unchanged, in their own direction and at their own counter', () => {
    const sessions = fc.record({
      encKey: sized(16),
      macKey: sized(16),
      ti: sized(4),
      counter: fc.nat(0xfffd),
    });
    const payloads = fc.uint8Array({ maxLength: 50, size: 'max' });
    fc.assert(
      fc.property(
        sessions,
        fc.constantFrom('mac', 'full'),
        payloads,
        fc.nat(999),
        (session, mode, data, bit) => {
          const command = { ins: 0x8d, header: filled(7), data };
          const sent = { ...command, data: sdm.protectCommand(session, mode, command) };
          expect(sdm.openCommand(session, mode, sent)).toEqual(data);
          expect(sdm.openCommand(session, mode, { ...sent, header: flip(sent.header, bit) })).toBeUndefined();
          expect(sdm.openReply(session, mode, 0, sent.data)).toBeUndefined();

          const reply = sdm.protectReply(session, mode, 0, data);
          expect(sdm.openReply(session, mode, 0, reply)).toEqual(data);
          expect(sdm.openReply(session, mode, 0, flip(reply, bit))).toBeUndefined();
          expect(sdm.openReply(session, mode, 0, new Uint8Array())).toBeUndefined();
          expect(sdm.openReply({ ...session, counter: session.counter + 1 }, mode, 0, reply)).toBeUndefined();
        },
      ),
    );
  });

  test('a key change holds only against the right old key', () => {
    const change = { key: filled(16, 0), version: 7 };
    const data = sdm.encodeKeyChange(change, filled(16));
    expect(data.slice(17)).toEqual(Uint8Array.of(0xaa, 0xb4, 0x44, 0x13));
    expect(sdm.decodeKeyChange(data, filled(16))).toEqual(change);
    expect(sdm.decodeKeyChange(data, filled(16, 2))).toBeUndefined();
    expect(sdm.decodeKeyChange(data)).toBeUndefined();
  });
});

test("a signature by another key is not NXP's", () => {
  const signature = sdm.signOriginality(uid, filled(28));
  const publicKey = sdm.originalityPublicKey(filled(28));
  expect(sdm.verifyOriginality(uid, signature, publicKey)).toBe(true);
  expect(sdm.verifyOriginality(uid, signature)).toBe(false);
  expect(sdm.verifyOriginality(uid, signature.subarray(1), publicKey)).toBe(false);
});
