import type { Body } from '../../read/body/body.js';
import { classify } from '../../read/clients/classify.js';
import type { AppReaders } from '../../read/read.js';
import type { Reply } from '../../read/reply/read-reply.js';
import type { Report } from '../../support/problems.js';
import { toErrorResponse } from './error-response.js';
import { type BodyReader, readClient, withReading } from './extensions.js';
import type { Guard } from './guard.js';
import type { Settings } from './settings.js';

/** Gives the reading stage the app's clients and body readers. */
export function createReaders({ top, http }: Settings, guard: Guard, report: Report): AppReaders {
  const amend = (body: Body, reader: BodyReader, reply: Reply): Body => {
    const reading = guard('bodyReader', () => reader(reply.data, toErrorResponse(reply)));
    const onLimit = report.bind(null, 'limit');
    return (reading && guard('bodyReader', () => withReading(body, reading, onLimit))) || body;
  };

  return {
    classify(link) {
      // The client that was added last is asked first.
      for (const reader of [...(top.clients ?? [])].reverse()) {
        const reading = guard('client', () => reader(link));
        const failure = guard('client', () => readClient(reading, link));
        if (failure) return failure;
      }
      return classify(link);
    },
    amendBody: (byShape, reply) =>
      reply.data == null
        ? byShape
        : (top.bodyReaders ?? []).reduce((body, reader) => amend(body, reader, reply), byShape),
    referenceHeaders: http.referenceHeaders ?? null,
  };
}
