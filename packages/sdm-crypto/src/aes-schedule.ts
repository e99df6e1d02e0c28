// AES-128's key schedule (FIPS 197 §5.2 and §5.3.5), as little-endian words. noble's own takes a new buffer for
// each key, and that was about half the time of checking a tap. These fill one that the caller reuses.

export const SCHEDULE_WORDS = 44;
const ROUND_WORDS = 4;

export type Schedule = Uint32Array<ArrayBuffer>;

/** Multiplies each of a word's four bytes by 2 in GF(2⁸). */
const double = (word: number): number => ((word & 0x7f7f7f7f) << 1) ^ (((word >>> 7) & 0x01010101) * 0x1b);
const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

/** §5.1.1. The powers of 3 are all the bytes but 0, and 3ⁿ has the inverse 3²⁵⁵⁻ⁿ. */
function makeSbox(): Uint8Array {
  const powers = [1];
  for (let power = 1; powers.length < 256; powers.push(power)) power ^= double(power);
  const sbox = new Uint8Array(256).fill(0x63);
  powers.forEach((power, exponent) => {
    const inverse = powers[255 - exponent] ?? 0;
    const spread = inverse ^ (inverse << 1) ^ (inverse << 2) ^ (inverse << 3) ^ (inverse << 4);
    sbox[power] = spread ^ (spread >>> 8) ^ 0x63;
  });
  return sbox;
}

const SBOX = makeSbox();

function substitute(word: number): number {
  let result = 0;
  for (let bit = 0; bit < 32; bit += 8) result |= (SBOX[(word >>> bit) & 0xff] ?? 0) << bit;
  return result;
}

/** §5.3.3, as a multiplication by 4x² + 5 that is followed by MixColumns. */
function unmixColumn(column: number): number {
  const word = column ^ double(double(column ^ rotate(column, 16)));
  const next = rotate(word, 8);
  return double(word ^ next) ^ next ^ rotate(word, 16) ^ rotate(word, 24);
}

export function fillForEncrypting(schedule: Schedule, key: Uint8Array): Schedule {
  let [word, roundConstant] = [0, 1];
  for (let index = 0; index < key.length; index++) {
    word = (word >>> 8) | ((key[index] ?? 0) << 24);
    schedule[index >> 2] = word;
  }
  for (let index = ROUND_WORDS; index < SCHEDULE_WORDS; index++) {
    if (index % ROUND_WORDS === 0) {
      word = substitute(rotate(word, 8)) ^ roundConstant;
      roundConstant = double(roundConstant);
    }
    word ^= schedule[index - ROUND_WORDS] ?? 0;
    schedule[index] = word;
  }
  return schedule;
}

/** For the equivalent inverse cipher: the rounds in reverse, and all but the outer two unmixed. */
export function fillForDecrypting(schedule: Schedule, forEncrypting: Schedule): Schedule {
  const lastRound = SCHEDULE_WORDS - ROUND_WORDS;
  for (let round = 0; round <= lastRound; round += ROUND_WORDS) {
    for (let column = 0; column < ROUND_WORDS; column++) {
      const word = forEncrypting[lastRound - round + column] ?? 0;
      schedule[round + column] = round === 0 || round === lastRound ? word : unmixColumn(word);
    }
  }
  return schedule;
}
