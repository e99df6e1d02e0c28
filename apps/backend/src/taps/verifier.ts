import type { Tap } from '@tapseal/rtp1';
import { LRUCache } from 'lru-cache';

import { hurryAnchors } from '../anchors/following.js';
import { checkMessage } from '../chips/message.js';
import type { Context } from '../context.js';
import type { Prometheus } from '../system/prometheus.js';
import { Batcher } from './batcher.js';
import { findItems, type FoundItem } from './find-items.js';
import { applyTaps, type JudgedTap, type TapRow } from './tap-statement.js';
import { verdictOf, type Verdict } from './verdict.js';
import type { Visit } from './visit.js';

const MAX_ATTEMPTS = 3;
const LOG_PAUSE_MS = 1000;
const MAX_RECENT_ITEMS = 2000;
/** Bounds the cache. An item with larger metadata is found anew for each tap. */
const MAX_KEPT_BYTES = 4096;

/** The version comes with every page's tap that reached the tap statement. */
export type Judgement = Verdict & { brandingVersion?: number };

/** The one path from a tap to its verdict, for the API and the page alike. */
export class TapVerifier {
  readonly #items: Batcher<string, FoundItem>;
  readonly #taps: Batcher<JudgedTap, TapRow>;
  readonly #hurried: Batcher<string, never>;
  readonly #recent = new LRUCache<string, FoundItem>({ max: MAX_RECENT_ITEMS });
  #underWay = 0;
  #loggedAt = 0;

  constructor(
    private readonly context: Context,
    private readonly prometheus: Prometheus,
  ) {
    const { tapPool } = context.database;
    this.#items = new Batcher((names) => findItems(tapPool, names));
    this.#taps = new Batcher(
      (taps) => applyTaps(tapPool, taps),
      ({ item, message, spend }) => (spend && message.fault === null ? item.uid : undefined),
    );
    this.#hurried = new Batcher((names) => hurryAnchors(context, names).then(() => []));
    prometheus.watchTapQueue(() => this.#underWay);
  }

  /** With `spend: false` the counter is not looked at, so the caller must know that the tap was fresh. */
  async verify(tap: Tap, visit: Visit, { spend = true, isForPage = false } = {}): Promise<Judgement> {
    // Before any work, so that a refusal is quick and the tap stays unspent.
    if (this.#underWay >= this.context.settings.MAX_TAPS_WAITING)
      return this.#unavailable(visit, { cause: 'more than MAX_TAPS_WAITING taps are waiting' });

    this.#underWay++;
    try {
      const verdict = await this.#judge(tap, visit, spend, isForPage);
      if (verdict.status === 'pending') void this.#hurried.add(verdict.item.name);
      this.prometheus.countTap(verdict.status);
      return verdict;
    } catch (err) {
      return this.#unavailable(visit, { err });
    } finally {
      this.#underWay--;
    }
  }

  async #judge(tap: Tap, visit: Visit, spend: boolean, isForPage: boolean): Promise<Judgement> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const item = this.#recent.get(tap.asset) ?? (await this.#find(tap.asset));
      if (!item) return { status: 'unknown' };

      const message = checkMessage(this.context.settings.BRAND_MASTER_KEY, item.uid, tap);
      const row = await this.#taps.add({ item, message, visit, spend, isForPage });
      if (row) {
        const verdict: Judgement = verdictOf(item, message.counter, row);
        verdict.brandingVersion = row.brandingVersion;
        return verdict;
      }
      this.#recent.delete(item.name);
    }
    throw new Error('the item changed again and again during one tap');
  }

  async #find(name: string): Promise<FoundItem | undefined> {
    const item = await this.#items.add(name);
    if (item && !item.awaitsFile && item.metadataBytes <= MAX_KEPT_BYTES) this.#recent.set(item.name, item);
    return item;
  }

  /** An outage at a launch would otherwise write thousands of lines a second. The metrics count them all. */
  #unavailable({ requestId }: Visit, detail: object): Judgement {
    if (Date.now() - this.#loggedAt > LOG_PAUSE_MS) {
      this.#loggedAt = Date.now();
      this.context.log.error({ ...detail, requestId }, 'a tap could not be checked');
    }
    this.prometheus.countTap('unavailable');
    return { status: 'unavailable' };
  }
}
