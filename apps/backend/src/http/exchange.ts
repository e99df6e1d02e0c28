import { randomUUID } from 'node:crypto';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';

import helmet from 'helmet';

/** A request and its reply, as far as Node knows them. The tap routes need no more. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** In the reply's `X-Request-Id`, and in every log line about it. */
  readonly id: string;
}

/** Names and values in turn, the form that Node writes fastest. */
export type HeaderList = readonly string[];

const REQUEST_ID = 'X-Request-Id';
const PROXYS_ID = /^[\w-]{8,64}$/;

/** Helmet's headers are the same for every reply, so it is asked once. */
function securityHeaders(): HeaderList {
  const request = new IncomingMessage(new Socket());
  const response = new ServerResponse(request);
  helmet({
    contentSecurityPolicy: false,
    // The brand's other hosts are not ours to force onto HTTPS.
    strictTransportSecurity: { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
    // For Internet Explorer, Flash, or what is the default by now. Each header costs every tap some time.
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
    xDnsPrefetchControl: false,
    originAgentCluster: false,
  })(request, response, () => undefined);
  return Object.entries(response.getHeaders()).flatMap(([name, value]) => [name, String(value)]);
}

const COMMON_HEADERS: HeaderList = [...securityHeaders(), 'Cache-Control', 'no-store'];
const NOTHING_ALLOWED = ['Content-Security-Policy', "default-src 'none';frame-ancestors 'none'"] as const;
const JSON_HEADERS: HeaderList = [...NOTHING_ALLOWED, 'Content-Type', 'application/json; charset=utf-8'];

export function beginExchange(
  request: IncomingMessage,
  response: ServerResponse,
  trustProxy: boolean,
): Exchange {
  const offered = trustProxy ? request.headers['x-request-id'] : undefined;
  return {
    request,
    response,
    id: typeof offered === 'string' && PROXYS_ID.test(offered) ? offered : randomUUID(),
  };
}

/** For a reply that Express will write: the headers of `send`, which a route may still replace. */
export function presetHeaders({ response, id }: Exchange): void {
  for (let at = 0; at < COMMON_HEADERS.length; at += 2)
    response.setHeader(COMMON_HEADERS[at] ?? '', COMMON_HEADERS[at + 1] ?? '');
  response.setHeader(...NOTHING_ALLOWED).setHeader(REQUEST_ID, id);
}

/** The exchange of a request that reached Express. */
export const exchangeOf = (response: ServerResponse): Exchange => ({
  request: response.req,
  response,
  id: String(response.getHeader(REQUEST_ID)),
});

export function send({ response, id }: Exchange, status: number, headers: HeaderList, body: string): void {
  const length = Buffer.byteLength(body);
  response.writeHead(status, [...COMMON_HEADERS, ...headers, REQUEST_ID, id, 'Content-Length', `${length}`]);
  // ASCII is the same bytes in both, and Node copies Latin-1 without looking at it.
  const encoding = length === body.length ? 'latin1' : 'utf8';
  // A batch's replies are all made first and then written in one burst, which wakes the proxy once and not for each.
  queueMicrotask(() => response.end(body, encoding));
}

export function sendJson(exchange: Exchange, status: number, value: unknown, more?: HeaderList): void {
  send(exchange, status, more ? [...JSON_HEADERS, ...more] : JSON_HEADERS, JSON.stringify(value));
}
