/**
 * The part of the vocabulary that an SDK's error may have as members of its own. It stands apart
 * because `captureError` needs these names and none of the others.
 */
export const ERROR_NAMES = {
  code: 'code issue errorkey errorname servererrorid messagecode messagekey reasoncode declinecode subcode faultcode statuscode',
  errors:
    'errors issues messages reasons problems failures causes cause inner invalidparams invalidparameters invalidfields modelstate constraints',
  wait: 'retryafter retryafterseconds retryafterms retrydelay retryin waitfor waitseconds',
  reference:
    'correlationid requestid reqid traceid debugid rayid errorid errorref errorreference incidentid logid logref trackingid',
};

export const TRANSLATED_ERROR_NAMES = {
  messages: 'mensagens mensajes messaggi meldungen',
  errors: 'erros violacoes errores errori erreurs bledy klaidos',
  code: 'codigo codice fehlercode kod kodas',
};

/** A key in lower case, without a namespace, accents or punctuation. */
export const plainNameOf = (key: string): string =>
  key
    .toLowerCase()
    .normalize('NFD')
    .replace(/^odata\.|^\w+:|[\W_]/g, '');

/** Some names take any prefix: `fieldErrors`, `fbtrace_id`, `errorMessage`. */
export function stemOf(name: string): string {
  if (/(?:errors|violations)$/.test(name)) return 'errors';
  if (name.endsWith('messages')) return 'messages';
  return name.endsWith('traceid') ? 'traceid' : name.replace(/^err(?:or?)?|erro$/, '');
}

const ALL_NAMES = new Set(
  [...Object.values(ERROR_NAMES), ...Object.values(TRANSLATED_ERROR_NAMES)].join(' ').split(' '),
);

/** Does this key name a code, a list of errors, a wait or a reference? */
export function isErrorName(key: string): boolean {
  const name = plainNameOf(key);
  return ALL_NAMES.has(name) || ALL_NAMES.has(stemOf(name));
}
