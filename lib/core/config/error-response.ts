import { type HeaderMap, toHeaderMap } from '../read/headers.js';
import type { Reply } from '../read/read-reply.js';

/**
 * The server's answer as a slot's function sees it, whichever client received it.
 * @example http.setCustom((response) => response.getStatus() === 402 && 'Top up your account.');
 */
export class ErrorResponse {
  /** What `getStatus` returns. */
  status: number | null = null;
  /** What `getData` returns. */
  data: unknown = null;
  /** What `getHeaders` returns. */
  headers: HeaderMap = {};

  /** The HTTP status, or `null` if no answer came. */
  getStatus(): number | null {
    return this.status;
  }

  /** Sets the status. */
  setStatus(status: number | null): this {
    this.status = status;
    return this;
  }

  /** The body: parsed where it is JSON, else text, or `null` if there is none to read. `Data` is not checked. */
  getData<Data = unknown>(): Data {
    return this.data as Data;
  }

  /** Sets the body. */
  setData(data: unknown): this {
    this.data = data;
    return this;
  }

  /** The headers under lower-case names. Never `null`. */
  getHeaders(): HeaderMap {
    return this.headers;
  }

  /** Sets the headers, from a plain object or a `Headers`. */
  setHeaders(headers: object | null): this {
    this.headers = toHeaderMap(headers);
    return this;
  }
}

export const toErrorResponse = ({ status, data, headers }: Reply): ErrorResponse =>
  new ErrorResponse()
    .setStatus(status)
    .setData(data ?? null)
    .setHeaders(headers);
