import { gtin14, gtinProblem, type Branding } from '@tapseal/rtp1';
import { Router, type ErrorRequestHandler, type Request, type Response } from 'express';

import type { Context } from '../context.js';
import { RETRY_SOON } from '../http/error-handler.js';
import { exchangeOf } from '../http/exchange.js';
import { HttpError, invalid, notFound } from '../http/http-error.js';
import type { WebParts } from '../http/web-parts.js';
import type { Site } from '../taps/page/layout.js';
import { languageOf, queryOf, sendPage } from '../taps/page/site.js';
import { jsonLdOf } from './json-ld.js';
import { findPassport, pagePathOf, type StoredPassport } from './passport-store.js';
import { publicView } from './public-view.js';
import { renderNoPassport, renderPassport, renderUnavailable } from './render-page.js';

const JSON_LD = 'application/ld+json';
const PREFIXES = ['/01', '/passport'];
/** A variant (22) and a lot (10) may stand before the serial. They change nothing here. */
const DIGITAL_LINK = '/01/:gtin{/22/:variant}{/10/:lot}{/21/:serial}';
const DATA_LINK_TYPE = /^(gs1:|https:\/\/(ref\.)?gs1\.org\/voc\/)masterData$/;

function wantsData(request: Request): boolean {
  if (DATA_LINK_TYPE.test(queryOf(request).get('linkType') ?? '')) return true;
  const wanted = request.accepts(['text/html', JSON_LD, 'application/json']);
  return wanted !== false && wanted !== 'text/html';
}

export function passportPages({ database, settings, log }: Context, parts: WebParts): Router {
  const siteOf = (request: Request, branding: Branding): Site => ({
    branding,
    language: languageOf(request),
    linkIn: (language) => `?lang=${language}`,
    notice: parts.isDemo ? 'demo' : undefined,
  });

  async function show(
    response: Response,
    stored: StoredPassport | undefined,
    serial?: string,
  ): Promise<void> {
    if (!stored) throw notFound('There is no passport for this product');
    const [view, branding] = await Promise.all([
      publicView(database.prisma, stored, serial),
      parts.branding.forTap(undefined),
    ]);
    const name = branding.name ?? view.line.replace(/\/.*/, '').replaceAll('_', ' ');
    if (wantsData(response.req)) {
      response.type(JSON_LD).json(jsonLdOf(view, name, settings.PUBLIC_URL));
      return;
    }
    const site = siteOf(response.req, { ...branding, name });
    const data = `<${pagePathOf(view, view.serial)}?linkType=gs1:masterData>; rel="alternate"; type="${JSON_LD}"`;
    sendPage(exchangeOf(response), 200, site, renderPassport(site, view), ['Link', data]);
  }

  /** A person who has scanned a code never sees JSON. */
  const showTrouble: ErrorRequestHandler = async (err: unknown, request, response, next) => {
    if (wantsData(request)) {
      next(err);
      return;
    }
    const exchange = exchangeOf(response);
    let status = err instanceof URIError ? 400 : 503;
    if (err instanceof HttpError) status = err.status;
    if (status === 503) log.error({ err, requestId: exchange.id }, 'the passport page failed');
    const isMissing = status === 400 || status === 404;
    const site = siteOf(
      request,
      isMissing ? await parts.branding.forTap(undefined) : parts.branding.lastKnown,
    );
    const page = isMissing ? renderNoPassport(site) : renderUnavailable(site);
    sendPage(exchange, status, site, page, status === 503 ? RETRY_SOON : []);
  };

  return Router()
    .use(PREFIXES, parts.limits.reads, (_request, response, next) => {
      // Public data that other sites' scanners and catalogues are meant to read.
      response.vary('Accept').set('Access-Control-Allow-Origin', '*');
      next();
    })
    .get(DIGITAL_LINK, async ({ params: { gtin, serial } }, response) => {
      const problem = gtinProblem(gtin);
      if (problem) throw invalid(`gtin: ${problem}`);
      await show(response, await findPassport(database.prisma, { gtin: gtin14(gtin) }), serial);
    })
    .get('/passport/:line', async ({ params }, response) => {
      const line = params.line.toUpperCase();
      await show(
        response,
        /^[ -~]{1,64}$/.test(line) ? await findPassport(database.prisma, { line }) : undefined,
      );
    })
    .use(PREFIXES, () => {
      throw notFound('This is not the link of a passport');
    })
    .use(PREFIXES, showTrouble);
}
