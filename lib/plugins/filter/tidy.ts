import { decodeEntities } from '../../core/support/entities.js';
import { toOneLine } from '../../core/support/text.js';

/** What frameworks put around an app's sentence, from the outside in. */
export const WRAPPERS = [
  // gRPC in Go, after any callers' prefixes. A server's own fault stays wrapped, and so hidden.
  /^(?:[^:]{1,60}: ){0,4}rpc error: code = (?!Internal|Unavailable|DataLoss)\w+ desc = /,
  // gRPC in Node: "6 ALREADY_EXISTS: ". The server's own faults are 13 to 15.
  /^(?!1[3-5])\d\d? [A-Z_]+: /,
  // A hook's name: "PreSignUp failed with error ", but not "PayPal failed with error 51"
  /^[A-Z][a-z]+[A-Z]\w* failed with error:? (?!\d|code)/,
  // "Error:", "400 Bad Request:"
  /^(?:\d{3} )?(?:error|warning|bad request|invalid request|unprocessable \w+|unauthorized|forbidden|conflict|not found)\s?:\s+/i,
  // "BadRequestError:". The classes of bugs, such as `TypeError`, stay for the filter to see.
  /^(?:Bad(?:Request)?|Validation|NotFound|Conflict|Forbidden|Unauthorized|Unprocessable\w{0,9}|User(?:Input)?|Auth\w{0,12}|Permission|Throttler|Business|Domain|App|Api|Http|GraphQL) ?(?:Error|Exception|error): /,
  // "User validation failed:", "Invalid payload."
  /^(?:(?:\w+ )?validation (?:failed|error)|invalid payload)[:.] /i,
  // pydantic's "Value error, "
  /^(?:Value error|Assertion failed), /,
  // A log's details: "user already exists [name: sam]". The user needs a limit, so that stays.
  / \[(?!max|min|limit)[a-z_]+: [^[\]]{0,200}\]$/,
];

/** A wrapper may add its full stop to the sentence's own. Three are an ellipsis. */
const ADDED_FULL_STOP = /([^.][.!?])\.$/;

const unwrap = (text: string): string =>
  WRAPPERS.reduce((rest, wrapper) => rest.replace(wrapper, ''), text).replace(
    ADDED_FULL_STOP,
    '$1',
  );

const BREAK_TAG = /<br ?\/?>\s*/gi;
const INLINE_TAG = /<\/?(?:b|i|u|em|strong|small|span|code|a)(?:\s[^<>]*)?>/gi;

/** An opening tag with no attributes and no word right after it. */
const LONE_TAG = /<([a-z]\w{0,9})>(?![\wа-я<])/gi;

/** `<nil>`, `<name>` and a `<br>` that breaks the line look the same as a tag that is spoken of. */
const isSpokenOf = (tag: string, saysTag: boolean): boolean =>
  saysTag || !tag.replace(INLINE_TAG, '');

/** Drops the tags that format a text. If a text mentions a tag, `<b>` is shown as `b`. */
function withoutTags(text: string): string {
  const isFormatted = text.includes('</');
  const saysTag = /\b(?:tags?|HTML)\b/.test(text);
  return text
    .replace(LONE_TAG, (tag, name: string) =>
      !isFormatted && isSpokenOf(tag, saysTag) ? name : tag,
    )
    .replace(BREAK_TAG, ' ')
    .replace(INLINE_TAG, '')
    .replace(/ {2,}/g, ' ');
}

/** Makes one line of plain text, without a wrapper. Markup that is not inline stays, so that it is judged. */
export const tidy = (raw: string): string =>
  unwrap(withoutTags(toOneLine(decodeEntities(raw))).trim());
