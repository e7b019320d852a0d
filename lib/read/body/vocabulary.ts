/** What a member of an error body is for, going by its name. */
export type Role =
  /** Holds the message, or a nested error. */
  | 'text'
  /** Holds a message too, but forms and records have members of these names. */
  | 'maybeText'
  | 'code'
  /** Holds a code only if the value looks like one. */
  | 'maybeCode'
  /** Names the field that a message is about. */
  | 'field'
  /** Names a field only in an entry of a list. */
  | 'maybeField'
  /** Holds more errors. */
  | 'errors'
  /** Holds the errors of a field's children. */
  | 'children'
  /** May hold errors, or any other data. */
  | 'data'
  /** Speaks to developers or repeats the request, so it is a field only among named errors. */
  | 'aside'
  | 'wait'
  | 'reference'
  /** Holds a message that `toNuxtError` put there. */
  | 'resolved'
  | 'unknown';

export interface Word {
  name: string;
  role: Role;
  /** Of two words, the one with the lower rank is the more specific. */
  rank: number;
}

/** Names in lower case and without punctuation, most specific first. */
const NAMES: Record<Exclude<Role, 'unknown'>, string> = {
  text: 'errordescription usermessage usermsg customermessage localizedmessage displaymessage friendlymessage longmessage detail submsg message msg defaultmessage validationmessage faultstring error err apierror fault details',
  maybeText: 'summary description reason problem text info title statusmessage statustext',
  code: 'code issue errorkey errorname servererrorid declinecode subcode faultcode statuscode',
  maybeCode: 'status type classification category id',
  field:
    'field fieldname fieldpath fields param paramname parameter parametername argument argumentname pointer propertypath propertyname property attr attribute instancepath datapath loc path keys members membernames',
  maybeField: 'name key target location',
  errors:
    'errors issues messages reasons problems failures causes cause inner invalidparams invalidparameters invalidfields modelstate constraints',
  children: 'children properties items',
  data: 'data json extensions validation errorproperties originalerror response responsestatus embedded result body meta extra',
  aside:
    'developermessage internalmessage debugmessage debug exception stack stacktrace trace request payload',
  wait: 'retryafter retryafterseconds retryafterms retrydelay retryin waitfor waitseconds',
  reference:
    'correlationid requestid reqid traceid debugid rayid errorid errorref errorreference incidentid logid logref trackingid',
  resolved: 'resolvederrormessage',
};

/** The same names, without accents, in the languages whose APIs translate them. */
const TRANSLATIONS: Record<string, string> = {
  message: 'mensagem mensaje messaggio nachricht meldung fehlermeldung komunikat pranesimas',
  messages: 'mensagens mensajes messaggi meldungen',
  error: 'erro errore erreur fehler blad klaida',
  errors: 'erros violacoes errores errori erreurs bledy klaidos',
  detail: 'detalhe detalle dettaglio',
  details: 'detalhes detalles dettagli',
  description: 'descricao descripcion descrizione beschreibung opis',
  problem: 'problema motivo razao',
  title: 'titulo',
  code: 'codigo codice fehlercode kod kodas',
  field: 'campo propriedade champ feld pole laukas',
  data: 'dados datos',
};

export const NO_WORD: Word = { name: '', role: 'unknown', rank: Infinity };

const WORDS = new Map<string, Word>();
for (const [role, names] of Object.entries(NAMES)) {
  for (const name of names.split(' '))
    WORDS.set(name, { name, role: role as Role, rank: WORDS.size });
}
for (const [name, translations] of Object.entries(TRANSLATIONS)) {
  for (const translation of translations.split(' ')) WORDS.set(translation, meaningOf(name));
}

/** Some names take any prefix: `fieldErrors`, `fbtrace_id`, `errorMessage`. */
function stemOf(name: string): string {
  if (/(?:errors|violations)$/.test(name)) return 'errors';
  if (name.endsWith('messages')) return 'messages';
  return name.endsWith('traceid') ? 'traceid' : name.replace(/^err(?:or?)?|erro$/, '');
}

/** Looks a key up in any spelling: `error_message`, `Message`, `hydra:title`, `código`. */
export function meaningOf(key: string): Word {
  const known = WORDS.get(key);
  if (known) return known;
  const lower = key.toLowerCase();
  const name = /[^a-z]/.test(lower) ? lower.normalize('NFD').replace(/^\w+[.:]|[\W_]/g, '') : lower;
  return WORDS.get(name) ?? WORDS.get(stemOf(name)) ?? NO_WORD;
}
