import type { ErrorRequestHandler } from 'express';

import type { Logger } from '../logger.js';
import { exchangeOf, sendJson, type Exchange, type HeaderList } from './exchange.js';
import {
  HttpError,
  invalid,
  notJson,
  OUTAGE_RETRY_SECONDS,
  tooLarge,
  unsupportedEncoding,
} from './http-error.js';

/** Express and its body parser mark the caller's mistakes with a status. Their messages may quote the body. */
function callersMistake(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  const { status, type, limit } = error as { status?: unknown; type?: unknown; limit?: unknown };
  if (status === 413) return tooLarge(Number(limit));
  if (status === 415) return unsupportedEncoding();
  if (type === 'entity.parse.failed') return notJson();
  if (error instanceof URIError) return invalid('The path is not correctly percent-encoded');
  return status === 400 ? invalid('The request could not be read') : undefined;
}

export const retryAfter = (seconds: number | undefined): HeaderList =>
  seconds ? ['Retry-After', String(seconds)] : [];

export const RETRY_SOON: HeaderList = retryAfter(OUTAGE_RETRY_SECONDS);

export function sendError(exchange: Exchange, err: unknown, log: Logger, more: HeaderList = []): void {
  const { request, id } = exchange;
  const mistake = callersMistake(err);
  if (!mistake)
    log.error(
      { err, requestId: id, method: request.method, path: request.url?.split('?')[0] },
      'request failed',
    );
  const { status, code, message, retryAfterSeconds } =
    mistake ??
    new HttpError(
      500,
      'INTERNAL_ERROR',
      `The server could not finish this request; its log has the cause under ${id}`,
    );
  sendJson(exchange, status, { error: message, code }, [...more, ...retryAfter(retryAfterSeconds)]);
}

export function errorHandler(log: Logger): ErrorRequestHandler {
  return (err: unknown, _request, response, next) => {
    if (response.headersSent) next(err);
    else sendError(exchangeOf(response), err, log);
  };
}
