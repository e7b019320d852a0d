/** What the engines' `fetch` says, in a TypeError, when no answer came. Sentry adds the host. */
export const FETCH_MESSAGE =
  /^(?:Failed to fetch|fetch failed|Load failed|terminated|network error)(?:$| \()|^(?:NetworkError when|Network request failed|Network request timed|Network connection|The network connection|The Internet| A network error|error sending request)/;

export const AXIOS_MESSAGE = /^(?:Network Error$|timeout of \d+ms)/;

/** How Node words the failure of a socket. */
export const SOCKET_MESSAGE = /^(?:socket hang up|Client network|connect E)/;

/** ofetch puts the reason at the end. */
export const OFETCH_MESSAGE = /": <no response> (.*)/;

/** How axios, ky and ofetch word a status. */
export const STATUS_IN_MESSAGE =
  /^(?:Request failed with status code|\[[A-Z]+\] "\S*":) ([45]\d\d)/;
