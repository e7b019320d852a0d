import { decodeEntities } from '../../support/entities.js';
import { isProse } from '../../support/text.js';

/** Terminal colours go whole, as they would leave `[32m` behind. */
const TERMINAL_COLOUR = /\p{Cc}\[[\d;]{0,20}m/gu;
/** Control characters and direction overrides. The marks and isolates of right-to-left text stay. */
const INVISIBLE = /[\p{Cc}\u202A-\u202E\u200B\uFEFF]/gu;
const LINE_BREAK = /(?:[\t-\r\u2028\u2029]|<br ?\/?>)\s*/gi;
const INLINE_TAG = /<\/?(?:b|i|u|em|strong|small|span|code|a)(?:\s[^<>]*)?>/gi;

/** What frameworks put in front of a message. */
const HEADINGS = [
  // "Error:", "400 Bad Request:"
  /^(?:\d{3} )?(?:error|warning|bad request|unprocessable \w+|unauthorized|forbidden|conflict|not found)\s?:\s+/i,
  // "BadRequestError:". The classes of bugs, such as `TypeError`, stay for the filter to see.
  /^(?:Bad(?:Request)?|Validation|NotFound|Conflict|Forbidden|Unauthorized|Unprocessable\w{0,9}|User(?:Input)?|Auth\w{0,12}|Permission|Business|Domain|App|Api|Http|GraphQL) ?(?:Error|Exception|error): /,
  // "User validation failed:"
  /^(?:\w+ )?validation (?:failed|error)[:.] /i,
  // pydantic's "Value error, "
  /^(?:Value error|Assertion failed), /,
];

/** Makes one line of plain text, without a heading. Markup that is not inline stays, to be judged. */
export function tidy(raw: string): string {
  if (isProse(raw)) return raw;
  let text = raw;
  // Printable ASCII with no entity or tag has nothing to remove.
  if (/[^ -~]|[&<]/.test(text)) {
    text = decodeEntities(text)
      .replace(LINE_BREAK, ' ')
      .replace(TERMINAL_COLOUR, '')
      .replace(INVISIBLE, '')
      .replace(INLINE_TAG, '');
  }
  text = text.trim();
  // Most texts lack the mark and the space that end a heading.
  return /[:.,] /.test(text)
    ? HEADINGS.reduce((rest, heading) => rest.replace(heading, ''), text)
    : text;
}
