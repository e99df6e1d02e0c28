import { decodeMetadata, type Metadata } from '@tapseal/rtp1';
import type pg from 'pg';

import { byKey, CONFIRMED_HASH, rowOf } from './lookups.js';

/** `uid` and `hash` can change, so the tap statement checks them. All the rest follows from those two. */
export interface FoundItem {
  readonly name: string;
  readonly uid: string;
  /** See `CONFIRMED_HASH`. */
  readonly hash: string | null;
  readonly nfcPubId: string;
  /** What a fresh tap gets, unless the item is revoked. */
  readonly standing: 'authentic' | 'pending' | 'not_named_on_chain';
  readonly metadata: Metadata | undefined;
  readonly metadataBytes: number;
  readonly hasImage: boolean;
  /** The metadata or its picture has not been fetched yet, so this may change under the same hash. */
  readonly awaitsFile: boolean;
}

type Row = Omit<FoundItem, 'metadata' | 'metadataBytes'> & { place: number; bytes: Buffer | null };

const AWAITS_METADATA = `(file.cid IS NULL AND (confirmed.hash LIKE 'Qm%') IS TRUE)`;

const STATEMENT = `
  SELECT place::int, chip.asset_name AS name, chip.uid, confirmed.hash, chip.nfc_pub_id AS "nfcPubId",
    CASE
      WHEN confirmed.hash IS NULL OR ${AWAITS_METADATA} THEN 'pending'
      WHEN file.nfc_pub_id = chip.nfc_pub_id THEN 'authentic'
      ELSE 'not_named_on_chain'
    END AS standing,
    CASE WHEN file.media_type = 'application/json' THEN file.bytes END AS bytes,
    coalesce(image.media_type LIKE 'image/%', false) AS "hasImage",
    ${AWAITS_METADATA} OR (file.image_cid IS NOT NULL AND image.cid IS NULL) AS "awaitsFile"
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (name, upper, place)
  CROSS JOIN LATERAL (
    ${byKey('chip', 'asset_name', 'given.name')} UNION ALL ${byKey('chip', 'asset_name', 'given.upper')} LIMIT 1
  ) AS chip
  ${rowOf('anchor', 'name', 'chip.asset_name')}
  CROSS JOIN LATERAL (SELECT ${CONFIRMED_HASH} AS hash) AS confirmed
  ${rowOf('file', 'cid', 'confirmed.hash')}
  ${rowOf('file', 'cid', 'file.image_cid', 'image')}`;

function itemOf({ name, uid, hash, nfcPubId, standing, bytes, hasImage, awaitsFile }: Row): FoundItem {
  const [metadata, metadataBytes] = bytes ? [decodeMetadata(bytes), bytes.length] : [undefined, 0];
  return { name, uid, hash, nfcPubId, standing, metadata, metadataBytes, hasImage, awaitsFile };
}

/** For each name, the item with a chip that has this exact name, else its upper-case form. */
export async function findItems(pool: pg.Pool, names: readonly string[]): Promise<(FoundItem | undefined)[]> {
  // Metadata can be large, so the taps of one item share a copy.
  const distinct = [...new Set(names)];
  const { rows } = await pool.query<Row>({
    name: 'find-items',
    text: STATEMENT,
    values: [distinct, distinct.map((name) => name.toUpperCase())],
  });
  const found = new Map(rows.map((row) => [distinct[row.place - 1], itemOf(row)]));
  return names.map((name) => found.get(name));
}
