import type pg from 'pg';

import type { AnchorRecord } from '../anchors/anchor-record.js';
import type { CheckedMessage } from '../chips/message.js';
import type { RevocationCategory, TapOutcome } from '../generated/client.js';
import type { FoundItem } from './find-items.js';
import { byKey, CONFIRMED_HASH, rowOf } from './lookups.js';
import type { Visit } from './visit.js';

/** A tap whose cryptography has been judged, for the item as it was last found. */
export interface JudgedTap {
  readonly item: FoundItem;
  readonly message: CheckedMessage;
  readonly visit: Visit;
  /** False for a browser that holds this tap's receipt: nothing is raised or recorded. */
  readonly spend: boolean;
  readonly isForPage: boolean;
}

/** All that can change about an item, as it stands at the moment of the tap. */
export interface TapRow extends Pick<AnchorRecord, 'height' | 'amount' | 'units' | 'reissuable'> {
  readonly outcome: TapOutcome;
  readonly txid: string | null;
  readonly revokedAt: Date | null;
  readonly revokedReason: string | null;
  readonly revokedCategory: RevocationCategory | null;
  readonly claim: 'open' | 'claimed' | null;
  /** These two may be missing unless the tap `isForPage`. */
  readonly passportVersion?: number | null;
  readonly brandingVersion?: number;
}

const OUTCOME = `CASE WHEN raises AND uid NOT IN (SELECT uid FROM raised) THEN 'used' ELSE outcome END`;

// Counters are raised in UID order, so that two processes' batches cannot deadlock.
const statementWith = (moreColumns: string): string => `
  WITH judged AS (
    SELECT place, given.name, given.uid, counter, spend, spend AND counter IS NOT NULL AS raises, country, browser,
      CASE WHEN counter IS NOT NULL AND revocation.asset_name IS NOT NULL THEN 'revoked' ELSE outcome END AS outcome,
      anchor.txid, anchor.height, anchor.amount, anchor.units, anchor.reissuable,
      revocation.revoked_at, revocation.reason, revocation.category,
      CASE WHEN claim.claimed_at IS NOT NULL THEN 'claimed' WHEN claim.code_hash IS NOT NULL THEN 'open' END AS claim
    FROM (
      SELECT unnest($1::text[]) AS name, unnest($2::text[]) AS uid, unnest($3::text[]) AS hash,
        unnest($4::int[]) AS counter, unnest($5::tap_outcome[]) AS outcome, unnest($6::bool[]) AS spend,
        unnest($7::text[]) AS country, unnest($8::int2[]) AS browser, generate_subscripts($1, 1) AS place
    ) AS given
    ${rowOf('chip', 'asset_name', 'given.name')}
    ${rowOf('anchor', 'name', 'given.name')}
    ${rowOf('revocation', 'asset_name', 'given.name')}
    ${rowOf('claim', 'asset_name', 'given.name')}
    WHERE chip.uid = given.uid AND given.hash IS NOT DISTINCT FROM ${CONFIRMED_HASH}
  ), raised AS (
    INSERT INTO chip_counter AS known (uid, counter)
    SELECT uid, counter FROM judged WHERE raises ORDER BY uid
    ON CONFLICT (uid) DO UPDATE SET counter = excluded.counter WHERE known.counter < excluded.counter
    RETURNING uid
  ), recorded AS (
    INSERT INTO tap (asset_name, counter, outcome, country, browser)
    SELECT name, counter, ${OUTCOME}, country, browser FROM judged WHERE spend
  )
  SELECT place, ${OUTCOME} AS outcome, txid, height, amount, units, reissuable,
    revoked_at AS "revokedAt", reason AS "revokedReason", category AS "revokedCategory",
    claim ${moreColumns}
  FROM judged`;

const FOR_JSON = { name: 'apply-taps', text: statementWith('') };
const FOR_PAGES = {
  name: 'apply-taps-for-pages',
  text: statementWith(`,
    (SELECT version FROM ${byKey('passport', 'line', "split_part(judged.name, '#', 1)")} AS passport) AS "passportVersion",
    coalesce((SELECT version FROM branding), 0) AS "brandingVersion"`),
};

const COLUMNS: readonly ((tap: JudgedTap) => string | number | boolean | null)[] = [
  ({ item }) => item.name,
  ({ item }) => item.uid,
  ({ item }) => item.hash,
  ({ message }) => message.counter,
  ({ item, message }) => message.fault ?? item.standing,
  ({ spend }) => spend,
  ({ visit }) => visit.country,
  ({ visit }) => visit.browser,
];

/** The driver takes several times as long. JSON escapes as PostgreSQL does, but for control characters, which no column has. */
const arrayOf = (values: readonly unknown[]): string => `{${JSON.stringify(values).slice(1, -1)}}`;

/**
 * Raises the counters, records the taps and reads each item's state, in one statement and one commit.
 * A UID may spend at most once in a batch. A tap gets undefined, and spends nothing, if its item has
 * another chip or hash by now.
 */
export async function applyTaps(pool: pg.Pool, taps: readonly JudgedTap[]): Promise<(TapRow | undefined)[]> {
  const { name, text } = taps.some(({ isForPage }) => isForPage) ? FOR_PAGES : FOR_JSON;
  const values = COLUMNS.map((column) => arrayOf(taps.map(column)));
  const { rows } = await pool.query<TapRow & { place: number }>({ name, text, values });
  const placed: TapRow[] = [];
  for (const row of rows) placed[row.place - 1] = row;
  return placed;
}
