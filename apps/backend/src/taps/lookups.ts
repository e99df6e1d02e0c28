// What the two statements of a tap share.

/**
 * Finds a row by its primary key. Given a plain join and a table that is still empty, the planner would as soon
 * read a whole other index, and it keeps its plan while the table grows. Asking for order leaves it one choice.
 */
export const byKey = (table: string, key: string, value: string): string =>
  `(SELECT * FROM ${table} AS found WHERE found.${key} BETWEEN ${value} AND ${value} ORDER BY found.${key} LIMIT 1)`;

export const rowOf = (table: string, key: string, value: string, alias = table): string =>
  `LEFT JOIN LATERAL ${byKey(table, key, value)} AS ${alias} ON true`;

/** The hash in a confirmed token, '' if it has none, and null while it is not confirmed. */
export const CONFIRMED_HASH = `CASE WHEN anchor.txid IS NOT NULL THEN coalesce(anchor.ipfs_hash, '') END`;
