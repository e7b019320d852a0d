/** Parts of a text that look like code, and are the user's own or known to everyone. */
export const HARMLESS = [
  /\b[\w.+-]{1,64}@[\w.-]+/g, // ada_l@shop.example
  /https?:\/\/\S*/g,
  /\b[\w-]{0,99}\.(?:pdf|jpe?g|png|gif|csv|docx?|xlsx?|txt|zip|mp\d|json)\b/gi, // march_report.pdf
  /\b(?:(?:user|the )name|user:?|account|coupon|voucher|code|order) \w{1,40}[_.]\w+/gi, // coupon SPRING_24
  /\bids?:? \W?\d+/gi, // ID 315
  /\b(?:IPv\d|URL|SMS|PIN|OTP|IBAN|PDF|JPE?G|PNG|YYYY|VAT|USD|EUR)/g,
];

/** A few words in the quotation marks of any language. An apostrophe inside a word opens none. */
const QUOTATION = /(^|\W)["'`«»“„‘「] ?([^"'`«»“”’「」:]{1,30})["'`«»“”’」](?!\w)/g;

function maskOf(quoted: string): string {
  // Hosts and classes have several dots, and are judged as they are.
  if (quoted.split('.').length > 2) return quoted;
  // One word in lower case or capitals may be a column. "Sea View" or "team-7" is the user's.
  if (!/^(?:[a-z_$][^\s\d-]*|[A-Z]{2}\S*) ?$/.test(quoted)) return '…';
  // The parts of a joined name tell whose it is: "night_shift" or "owner_id".
  const parts = quoted.toLowerCase().split('_');
  return parts.length > 1 ? `"x" ${parts.join(' ')}` : '"x"';
}

/** Separates what the user typed or named from the rest of a text. In the rest, a mask takes its place. */
export function splitOwnWords(text: string): { own: string; rest: string } {
  let own = '';
  let rest = text;
  for (const part of HARMLESS) {
    rest = rest.replace(part, (match) => {
      own += ` ${match}`;
      return '…';
    });
  }
  rest = rest.replace(QUOTATION, (_, before: string, quoted: string) => {
    own += ` ${quoted}`;
    return before + maskOf(quoted);
  });
  return { own, rest };
}
