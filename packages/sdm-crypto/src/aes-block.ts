// A tap is a few single blocks under as many keys. For so little, noble's modes spend most of their time
// on setting up, so these call its block function directly.
import { unsafe } from '@noble/ciphers/aes.js';

import { fillForDecrypting, fillForEncrypting, SCHEDULE_WORDS, type Schedule } from './aes-schedule.js';
import { KEY_LENGTH, requireLength } from './bytes.js';

export const BLOCK_LENGTH = 16;

// noble needs the `buffer` of a block, and V8 is slow to make one for each small array.
const scratch = new Uint8Array(new ArrayBuffer(BLOCK_LENGTH));
const forward = new Uint32Array(SCHEDULE_WORDS);
const backward = new Uint32Array(SCHEDULE_WORDS);

function expand(schedule: Schedule, key: Uint8Array): Schedule {
  requireLength('key', key, KEY_LENGTH);
  return fillForEncrypting(schedule, key);
}

/** `use` must not call this again: all keys share one schedule. */
function withKey(key: Uint8Array, use: (schedule: Schedule) => Uint8Array): Uint8Array {
  try {
    return use(expand(forward, key));
  } finally {
    forward.fill(0);
    backward.fill(0);
  }
}

function apply(schedule: Schedule, block: Uint8Array, how = unsafe.encryptBlock): Uint8Array {
  requireLength('block', block, BLOCK_LENGTH);
  scratch.set(block);
  const result = how(schedule, scratch).slice();
  scratch.fill(0);
  return result;
}

export function encryptBlock(key: Uint8Array, block: Uint8Array): Uint8Array {
  return withKey(key, (schedule) => apply(schedule, block));
}

export function decryptBlock(key: Uint8Array, block: Uint8Array): Uint8Array {
  return withKey(key, (schedule) => apply(fillForDecrypting(backward, schedule), block, unsafe.decryptBlock));
}

/** `encryptBlock` for a key that is used again and again. */
export function blockEncrypter(key: Uint8Array): (block: Uint8Array) => Uint8Array {
  const schedule = expand(new Uint32Array(SCHEDULE_WORDS), key);
  return (block) => apply(schedule, block);
}

/** AES-CMAC of at most one block (RFC 4493 §2.3 and §2.4). */
export function shortCmac(key: Uint8Array, message: Uint8Array): Uint8Array {
  return withKey(key, (schedule) => {
    const last = unsafe.dbl(apply(schedule, new Uint8Array(BLOCK_LENGTH)));
    const isPadded = message.length < BLOCK_LENGTH;
    if (isPadded) unsafe.dbl(last);
    for (let index = 0; index < message.length; index++)
      last[index] = (last[index] ?? 0) ^ (message[index] ?? 0);
    if (isPadded) last[message.length] = (last[message.length] ?? 0) ^ 0x80;
    return apply(schedule, last);
  });
}
