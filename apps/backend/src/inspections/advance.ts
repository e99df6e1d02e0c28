import { createHmac } from 'node:crypto';

import { CHECK_KEY, isMishap, RelayedCheck, type CheckStep, type ChipReply } from '@tapseal/ntag424';
import { deriveChipKey, NONCE_LENGTH } from '@tapseal/sdm-crypto';

import type { Context } from '../context.js';
import type { Queries } from '../database/database.js';
import type { Inspection, InspectionFinding } from '../generated/client.js';
import { HttpError, notFound } from '../http/http-error.js';
import { deriveSecret } from '../settings/derived-secret.js';
import type { Settings } from '../settings/settings.js';
import { findItems } from '../taps/find-items.js';

/** Enough for a chip's delay and for one slow request that is sent again. */
const LIFETIME_MS = 60_000;

export type Outcome = { step: CheckStep; send: Uint8Array } | { ended: Inspection };

interface Turn {
  readonly id: number;
  readonly inspector: string;
  readonly step: CheckStep;
  readonly reply: ChipReply;
}

type Running = Inspection & { assetName: string; uid: string; nonce: string };

const bytes = (hex: string): Buffer => Buffer.from(hex, 'hex');
const hexOf = (data: Uint8Array): string => Buffer.from(data).toString('hex');

/** RndA is derived and not stored, so any replica can go on, and the database holds no part of a session key. */
function checkOf(settings: Settings, { uid, nonce }: Running): RelayedCheck {
  const rndA = createHmac('sha256', deriveSecret(settings, 'inspections')).update(nonce).digest();
  return new RelayedCheck(
    deriveChipKey(settings.BRAND_MASTER_KEY, CHECK_KEY, bytes(uid)),
    rndA.subarray(0, NONCE_LENGTH),
  );
}

async function lockRunning(queries: Queries, { id, inspector }: Turn): Promise<Running> {
  const [age] = await queries.$queryRaw<{ isLate: boolean }[]>`
    SELECT started_at < now() - ${LIFETIME_MS} * interval '1 millisecond' AS "isLate" FROM inspection
    WHERE id = ${id} AND inspector = ${inspector} FOR UPDATE`;
  if (!age) throw notFound(`You have started no inspection ${id}`);
  const row = await queries.inspection.findUniqueOrThrow({ where: { id } });
  const { assetName, uid, nonce } = row;
  if (row.finding !== 'unfinished' || age.isLate || !assetName || !uid || !nonce)
    throw new HttpError(
      409,
      'INSPECTION_OVER',
      `Inspection ${id} has ended or taken too long; start another`,
    );
  return { ...row, assetName, uid, nonce };
}

/** What a tap would say of the item, now that its chip is proved to be on the reader. */
async function standingOf(
  { database }: Context,
  queries: Queries,
  { assetName, uid }: Running,
): Promise<InspectionFinding> {
  const [item] = await findItems(database.tapPool, [assetName]);
  if (item?.uid !== uid) return 'not_ours';
  if (await queries.revocation.findUnique({ where: { assetName } })) return 'revoked';
  return item.standing === 'authentic' ? 'genuine' : item.standing;
}

/** Every tap that was harvested from this chip before now is used from here on. A copy's tap is never counted. */
async function raiseCounter(queries: Queries, { uid, counter }: Running): Promise<void> {
  if (counter === null) return;
  await queries.$executeRaw`
    INSERT INTO chip_counter AS known (uid, counter) VALUES (${uid}, ${counter})
    ON CONFLICT (uid) DO UPDATE SET counter = greatest(known.counter, excluded.counter)`;
}

async function takeTurn(context: Context, queries: Queries, turn: Turn): Promise<Outcome> {
  const running = await lockRunning(queries, turn);
  const [{ step, reply }, { id, challenge, confirmation }] = [turn, running];
  const [check, received] = [checkOf(context.settings, running), hexOf(reply.data)];
  const save = (data: Partial<Inspection>): Promise<Inspection> =>
    queries.inspection.update({ where: { id }, data });
  const end = async (finding: InspectionFinding, uidProved = false): Promise<Outcome> => ({
    ended: await save({ finding, uidProved }),
  });

  if (step !== 'uid' && isMishap(reply)) return { ended: await save({ nonce: null }) };
  // The same challenge may come again after a lost reply: a handshake that is left open counts against the chip.
  if (step === 'challenge' && !confirmation && (challenge ?? received) === received) {
    const answer = check.answer(reply);
    if (typeof answer === 'string')
      return end(answer === 'no-challenge' ? 'no_challenge' : 'key_unavailable');
    await save({ challenge: received });
    return { step: 'confirmation', send: answer };
  }
  if (step === 'confirmation' && challenge && !confirmation) {
    const request = check.askForUid(bytes(challenge), reply);
    if (!request) return end('wrong_key');
    await save({ confirmation: received });
    return { step: 'uid', send: request };
  }
  if (step === 'uid' && challenge && confirmation) {
    const proof = check.judgeUid(bytes(challenge), bytes(confirmation), reply, bytes(running.uid));
    if (proof === 'wrong') return end('bad_uid_proof');
    const finding = await standingOf(context, queries, running);
    await raiseCounter(queries, running);
    return end(finding, proof === 'proved');
  }
  throw new HttpError(409, 'STEP_OUT_OF_TURN', `Inspection ${id} does not wait for this ${step}`);
}

export function advanceInspection(context: Context, turn: Turn): Promise<Outcome> {
  return context.database.prisma.$transaction((queries) => takeTurn(context, queries, turn));
}
