import type { ErrorKind } from '../core/message/error-message.js';

/** A failure as plain JSON, which can be logged and given to the `preview` command. */
export interface Capture {
  method?: string;
  /** It has no login, query string or fragment. */
  url?: string;
  /** The HTTP status, or 0 if there was none. */
  status: number;
  /** The reply's headers, without cookies and credentials. */
  headers?: Record<string, string>;
  /** The reply's body, as text or JSON. It may still hold personal data. */
  body?: unknown;
  /** What happened. Without it, a status of 0 means that the request got no answer. */
  kind?: ErrorKind;
  /** Could sending the request again do the thing twice? It overrides the method. */
  isWrite?: boolean;
  /** The reply came after a redirect. */
  redirected?: boolean;
  /** What was thrown, if it was not a failed request. */
  error?: unknown;
  /** That error is a `UserError`. */
  isUserError?: boolean;
  /** When it was captured, in ISO 8601. A wait that is given as a date counts from here. */
  time?: string;
}
