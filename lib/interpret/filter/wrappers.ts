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

export const unwrap = (text: string): string =>
  WRAPPERS.reduce((rest, wrapper) => rest.replace(wrapper, ''), text).replace(
    ADDED_FULL_STOP,
    '$1',
  );
