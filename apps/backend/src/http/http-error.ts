import type { z } from 'zod';

/** How long a caller is asked to wait when the fault is ours. */
export const OUTAGE_RETRY_SECONDS = 5;

/** A refusal that the caller should read. Any other error is our fault, and its text stays in the log. */
export class HttpError extends Error {
  override readonly name = 'HttpError';

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly retryAfterSeconds = status === 503 ? OUTAGE_RETRY_SECONDS : undefined,
  ) {
    super(message);
  }
}

export const invalid = (message: string): HttpError => new HttpError(400, 'VALIDATION_ERROR', message);
export const notFound = (message: string): HttpError => new HttpError(404, 'NOT_FOUND', message);

export const tooLarge = (limit: number): HttpError =>
  new HttpError(413, 'PAYLOAD_TOO_LARGE', `The body is larger than ${limit} bytes`);
export const unsupportedEncoding = (): HttpError =>
  new HttpError(415, 'UNSUPPORTED_MEDIA_TYPE', 'Send the body as uncompressed UTF-8');
export const notUtf8 = (): HttpError => invalid('The body is not UTF-8; save it as UTF-8 and send it again');
export const notJson = (): HttpError => invalid('The body is not a valid JSON object');

const MAX_ISSUES_SHOWN = 5;

/** Parses a part of a request, or refuses it by field and cause. */
export function validated<Value>(schema: z.ZodType<Value>, value: unknown, part: string): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const causes = parsed.error.issues
    .slice(0, MAX_ISSUES_SHOWN)
    .map(({ path, message }) => `${path.join('.').slice(0, 80) || part}: ${message}`);
  throw invalid(causes.join('; '));
}
