import type { IncomingMessage, RequestListener } from 'node:http';

import cors from 'cors';
import type { Request } from 'express';

import type { Context } from '../context.js';
import type { RequestObserver } from '../system/request-observer.js';
import { KEY_HEADERS } from './access.js';
import { beginExchange, presetHeaders, type Exchange } from './exchange.js';
import { endOfTurn } from './turn.js';

/** A route that is served ahead of Express, whose router costs more than all the rest of a tap. */
export interface DirectRoute {
  readonly methods: readonly string[];
  readonly path: string;
  /** It answers its own faults, and never rejects. */
  serve(exchange: Exchange): Promise<void>;
}

/** The route's pattern, never the URL: a tap link is not for logs, and made-up paths must not become labels. */
const expressRouteOf = (request: IncomingMessage): string =>
  ((request as Request).route as { path?: string } | undefined)?.path ?? '(no route)';

/** What every request meets first: its id, the metrics and CORS. Then it goes to a direct route, or to `app`. */
export function createFront(
  { settings: { ALLOWED_ORIGINS, TRUST_PROXY } }: Context,
  observer: RequestObserver,
  routes: readonly DirectRoute[],
  app: RequestListener,
): RequestListener {
  const crossOrigin = cors({
    origin: ALLOWED_ORIGINS.includes('*') ? '*' : [...ALLOWED_ORIGINS],
    methods: ['GET', 'POST', 'DELETE'],
    allowedHeaders: ['Content-Type', 'Idempotency-Key', 'Authorization', ...KEY_HEADERS],
    exposedHeaders: ['Retry-After', 'X-Request-Id'],
    maxAge: 600,
  });
  // As Express matches: in any case, and with a slash at the end or without.
  const matchers = routes.map((route) => ({ route, url: new RegExp(`^${route.path}/?(?:\\?|$)`, 'i') }));

  return (request, response) => {
    const exchange = beginExchange(request, response, TRUST_PROXY);
    const direct = matchers.find(
      ({ route, url }) => route.methods.includes(request.method ?? '') && url.test(request.url ?? ''),
    )?.route;
    observer.observe(exchange, () => direct?.path ?? expressRouteOf(request));

    if (!direct) {
      presetHeaders(exchange);
      crossOrigin(request, response, () => app(request, response));
      return;
    }
    const serve = (): void => void endOfTurn().then(() => direct.serve(exchange));
    // These replies are never cached, so they need no `Vary: Origin`.
    if (request.headers.origin) crossOrigin(request, response, serve);
    else serve();
  };
}
