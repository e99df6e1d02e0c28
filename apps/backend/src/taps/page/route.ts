import { parseTapUrl, type Branding, type Language, type Tap } from '@tapseal/rtp1';

import { reportSection } from '../../alerts/tap-section.js';
import type { BrandingStore } from '../../branding/branding-store.js';
import { claimSection } from '../../claims/tap-section.js';
import type { Context } from '../../context.js';
import { RETRY_SOON, retryAfter } from '../../http/error-handler.js';
import type { Exchange, HeaderList } from '../../http/exchange.js';
import type { DirectRoute } from '../../http/front.js';
import { html } from '../../http/html.js';
import { addressOf, isSecure } from '../../http/visitor.js';
import { PassportSections } from '../../passports/tap-section.js';
import type { TapDesk } from '../tap-desk.js';
import { HTTP_STATUS } from '../verdict.js';
import type { Judgement } from '../verifier.js';
import type { Site } from './layout.js';
import { renderInvitation, renderVerdict } from './render.js';
import { languageOf, queryOf, sendPage } from './site.js';
import { OPEN_ANYWAY, visitorOf } from './visitors.js';

/** Browsers throw away a prefetch that did not succeed, and ask again when the person really opens the link. */
const TOO_EARLY = 425;

/** What a request for the page says. */
interface Opening {
  readonly exchange: Exchange;
  readonly tap: Tap | undefined;
  readonly wentOn: boolean;
  /** The link that repeats the check. */
  readonly again: string | undefined;
  siteWith(branding: Branding): Site;
}

function readOpening(exchange: Exchange, isDemo: boolean): Opening {
  const { request } = exchange;
  const [tap, query] = [parseTapUrl(request.url ?? ''), queryOf(request)];
  const [language, wentOn] = [languageOf(request, query), query.has(OPEN_ANYWAY)];
  // The receipt is for the tap's values, so it holds whatever else the link says.
  const beforeLanguage = `/verify?${new URLSearchParams({ ...tap, lang: '' }).toString()}`;
  const onward = (lang: Language): string => `${beforeLanguage}${lang}&${OPEN_ANYWAY}=1`;
  const linkIn = tap && wentOn ? onward : (lang: Language): string => beforeLanguage + lang;
  return {
    exchange,
    tap,
    wentOn,
    again: tap && onward(language),
    siteWith: (branding) => ({ branding, language, linkIn, notice: isDemo ? 'demo' : undefined }),
  };
}

export function tapPageRoute(
  context: Context,
  { verifier, limit, receipts, visitOf }: TapDesk,
  brandings: BrandingStore,
  { isDemo }: { isDemo: boolean },
): DirectRoute {
  const { settings, log } = context;
  const passports = new PassportSections(context);

  /** A buyer never sees JSON, not even past the rate limit. */
  function showUnavailable(opening: Opening, status: number, headers: HeaderList): void {
    const site = opening.siteWith(brandings.lastKnown);
    const page = renderVerdict(site, { status: 'unavailable' }, opening.again);
    sendPage(opening.exchange, status, site, page, headers);
  }

  async function show(opening: Opening, headers: HeaderList): Promise<void> {
    const { exchange, tap, again } = opening;
    const { request } = exchange;
    const visitor = visitorOf(request, opening.wentOn);
    if (again && visitor !== 'person') {
      const site = opening.siteWith(await brandings.forTap(undefined));
      sendPage(
        exchange,
        visitor === 'prefetch' ? TOO_EARLY : 200,
        site,
        renderInvitation(site, again),
        headers,
      );
      return;
    }

    let verdict: Judgement = { status: 'unknown' };
    if (tap) {
      const spend = !receipts.holds(request, tap);
      verdict = await verifier.verify(tap, visitOf(exchange, tap.asset), { spend, isForPage: true });
      if (spend && verdict.item)
        headers = headers.concat(
          'Set-Cookie',
          receipts.cookieWith(request, tap, isSecure(request, settings)),
        );
    }
    if (verdict.status === 'unavailable') {
      showUnavailable(opening, HTTP_STATUS.unavailable, headers.concat(RETRY_SOON));
      return;
    }

    const site = opening.siteWith(await brandings.forTap(verdict.brandingVersion));
    const page = renderVerdict(site, verdict, again, {
      passport: await passports.forTap(site, verdict),
      actions: html`${claimSection(site, verdict, tap)}${reportSection(site, verdict, tap)}`,
    });
    sendPage(exchange, HTTP_STATUS[verdict.status], site, page, headers);
  }

  return {
    methods: ['GET', 'HEAD'],
    path: '/verify',
    async serve(exchange) {
      const opening = readOpening(exchange, isDemo);
      const { headers, refusal } = limit.count(addressOf(exchange.request, settings));
      try {
        if (refusal)
          showUnavailable(opening, refusal.status, headers.concat(retryAfter(refusal.retryAfterSeconds)));
        else await show(opening, headers);
      } catch (err) {
        log.error({ err, requestId: exchange.id }, 'the tap page failed');
        showUnavailable(opening, HTTP_STATUS.unavailable, headers.concat(RETRY_SOON));
      }
    },
  };
}
