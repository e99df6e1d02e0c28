import { endpoints } from '@tapseal/rtp1';

import type { Context } from '../context.js';
import { MAX_PUBLIC_BODY_BYTES } from '../http/bodies.js';
import { RETRY_SOON, sendError } from '../http/error-handler.js';
import { sendJson } from '../http/exchange.js';
import type { DirectRoute } from '../http/front.js';
import { validated } from '../http/http-error.js';
import { readSmallJson } from '../http/small-json.js';
import { addressOf } from '../http/visitor.js';
import type { TapDesk } from './tap-desk.js';
import { HTTP_STATUS, verdictReply } from './verdict.js';

export function tapApiRoute({ settings, log }: Context, { verifier, limit, visitOf }: TapDesk): DirectRoute {
  const { method, path, body } = endpoints.verifyTag;
  return {
    methods: [method],
    path,
    async serve(exchange) {
      const { headers, refusal } = limit.count(addressOf(exchange.request, settings));
      try {
        if (refusal) throw refusal;
        const tap = validated(body, await readSmallJson(exchange.request, MAX_PUBLIC_BODY_BYTES), 'body');
        const verdict = await verifier.verify(tap, visitOf(exchange, tap.asset));
        const all = verdict.status === 'unavailable' ? headers.concat(RETRY_SOON) : headers;
        sendJson(exchange, HTTP_STATUS[verdict.status], verdictReply(verdict), all);
      } catch (error) {
        sendError(exchange, error, log, headers);
      }
    },
  };
}
