/** What the engines' `fetch` says, in a TypeError, when no answer came. Sentry adds the host. */
export const FETCH_MESSAGE =
  /^(?:Failed to fetch|fetch failed|Load failed|terminated|network error)(?:$| \()|^(?:NetworkError when|Network request failed|Network request timed|Network connection|The network connection|The Internet| A network error|error sending request)/;

/** How Node words the failure of a socket. */
export const SOCKET_MESSAGE = /^(?:socket hang up|Client network|connect E)/;

/** A lazy module did not load, in the words of Chromium and Firefox, Safari, webpack and Vite. */
export const MODULE_NOT_LOADED =
  /dynamically imported module|module script failed|Loading (?:CSS )?chunk \S+ failed|to preload CSS/;
