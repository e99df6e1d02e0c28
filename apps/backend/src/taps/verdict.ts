import {
  type Asset,
  type FailedStep,
  type Metadata,
  type RevocationCategory,
  type VerdictReply,
} from '@tapseal/rtp1';

import { describeAsset } from '../anchors/anchor-record.js';
import { unixSeconds } from '../http/paging.js';
import type { FoundItem } from './find-items.js';
import type { TapRow } from './tap-statement.js';

/** What a fresh, valid tap has shown. */
export interface TappedItem {
  readonly name: string;
  readonly counter: number;
  readonly nfcPubId: string;
  /** Undefined until the token is confirmed. */
  readonly asset: Asset | undefined;
  readonly metadata: Metadata | undefined;
  /** Whether we hold the picture that the metadata names. */
  readonly hasImage: boolean;
  /** `open` while a claim code is out, `claimed` once a buyer has used it. */
  readonly claim?: 'open' | 'claimed' | null;
  /** Of its line's passport, if that has one. */
  readonly passportVersion?: number | null;
}

export type Verdict =
  | { status: 'authentic' | 'pending'; item: TappedItem }
  | {
      status: 'revoked';
      item: TappedItem;
      category: RevocationCategory | null;
      reason: string | null;
      revokedAt: Date;
    }
  | {
      status: 'invalid';
      step: 'sun_verification' | 'uid_mismatch' | 'nfc_pub_id_mismatch';
      item?: TappedItem;
    }
  | { status: 'used' | 'unknown' | 'unavailable'; item?: undefined };

export function verdictOf(found: FoundItem, counter: number | null, row: TapRow): Verdict {
  if (row.outcome === 'used') return { status: 'used' };
  if (counter === null)
    return { status: 'invalid', step: row.outcome === 'other_uid' ? 'uid_mismatch' : 'sun_verification' };

  const { name, hash, nfcPubId, metadata, hasImage } = found;
  const { txid, height, amount, units, reissuable } = row;
  const ipfsHash = hash === '' ? null : hash;
  const item: TappedItem = {
    name,
    counter,
    nfcPubId,
    asset:
      txid === null ? undefined : describeAsset({ name, txid, height, amount, units, reissuable, ipfsHash }),
    metadata,
    hasImage,
    claim: row.claim,
    passportVersion: row.passportVersion,
  };
  if (row.revokedAt)
    return {
      status: 'revoked',
      item,
      category: row.revokedCategory,
      reason: row.revokedReason,
      revokedAt: row.revokedAt,
    };
  if (row.outcome === 'authentic' || row.outcome === 'pending') return { status: row.outcome, item };
  return { status: 'invalid', step: 'nfc_pub_id_mismatch', item };
}

export const HTTP_STATUS: Readonly<Record<Verdict['status'], number>> = {
  authentic: 200,
  pending: 200,
  revoked: 200,
  used: 200,
  invalid: 200,
  unknown: 404,
  unavailable: 503,
};

const FAILURES: Readonly<Record<FailedStep, { error: string; code?: string }>> = {
  chip_lookup: { error: 'No chip is registered for this asset', code: 'TAG_NOT_REGISTERED' },
  sun_verification: { error: "The chip's message did not verify" },
  uid_mismatch: { error: 'The message comes from another chip than the one registered for this asset' },
  counter_replay: { error: 'This tap was already used; tap the product again' },
  asset_lookup: { error: 'The chip is genuine, but its public record is not confirmed yet' },
  nfc_pub_id_mismatch: { error: "The asset's record on the chain does not name this chip" },
  asset_revoked: { error: 'The brand has revoked this item' },
  blockchain_query: { error: 'The check is not available right now; try again', code: 'UNAVAILABLE' },
};

const STEPS = {
  pending: 'asset_lookup',
  revoked: 'asset_revoked',
  used: 'counter_replay',
  unknown: 'chip_lookup',
  // RTP-1's only step that puts the fault on the server and not on the product.
  unavailable: 'blockchain_query',
} as const;

function failedStep(verdict: Verdict): FailedStep | undefined {
  if (verdict.status === 'authentic') return undefined;
  return verdict.status === 'invalid' ? verdict.step : STEPS[verdict.status];
}

/** RTP-1's reply, with `status` beside its fields. The chip's UID is never in it. */
export function verdictReply(verdict: Verdict): VerdictReply {
  const step = failedStep(verdict);
  const failure = step && FAILURES[step];
  const { item } = verdict;
  const revoked = verdict.status === 'revoked' ? verdict : undefined;
  // JSON leaves out what is undefined.
  return {
    status: verdict.status,
    authentic: verdict.status === 'authentic',
    step_failed: step,
    error: failure?.error,
    code: failure?.code,
    sun_valid: item && true,
    counter: item?.counter,
    nfc_pub_id: item?.nfcPubId,
    asset: item?.asset,
    metadata: item && (item.metadata ?? null),
    claimed: item && item.claim === 'claimed',
    revoked: item && revoked !== undefined,
    revoked_reason: revoked?.reason,
    revoked_category: revoked?.category ?? undefined,
    revoked_at: revoked && unixSeconds(revoked.revokedAt),
  };
}
