import { ERROR_NAMES, plainNameOf, stemOf, TRANSLATED_ERROR_NAMES } from './error-names.js';

/** What a member of an error body is for, according to its name. */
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

/** What a key means, whichever way it is spelled. */
export interface KnownKey {
  /** Its spelling in the table below. */
  name: string;
  role: Role;
  /** Of two names, the one with the lower rank is the more specific. */
  rank: number;
}

/** Names in lower case and without punctuation, most specific first. */
const NAMES: Record<Exclude<Role, 'unknown'>, string> = {
  text: 'errordescription usermessage usermsg customermessage localizedmessage displaymessage friendlymessage longmessage detail submsg message msg defaultmessage validationmessage faultstring error err apierror fault details',
  maybeText:
    'summary description reason problem text info title statusmessage statustext warning failed failure denied rejected refused',
  code: ERROR_NAMES.code,
  maybeCode: 'status type classification category id',
  field:
    'field fieldname fieldpath fields param paramname parameter parametername argument argumentname pointer propertypath propertyname property attr attribute instancepath datapath loc path keys members membernames',
  maybeField: 'name key target location column',
  errors: ERROR_NAMES.errors,
  children: 'children properties items',
  data: 'data json extensions validation errorproperties originalerror response responsestatus embedded result body meta extra',
  aside:
    'developermessage internalmessage debugmessage debug exception stack stacktrace trace request payload help links',
  wait: ERROR_NAMES.wait,
  reference: ERROR_NAMES.reference,
  resolved: 'resolvederrormessage',
};

/** The same names, without accents, in the languages whose APIs translate them. */
const TRANSLATIONS: Record<string, string> = {
  ...TRANSLATED_ERROR_NAMES,
  message: 'mensagem mensaje messaggio nachricht meldung fehlermeldung komunikat pranesimas',
  error: 'erro errore erreur fehler blad klaida',
  detail: 'detalhe detalle dettaglio',
  details: 'detalhes detalles dettagli',
  description: 'descricao descripcion descrizione beschreibung opis',
  problem: 'problema motivo razao',
  title: 'titulo',
  field: 'campo propriedade champ feld pole laukas',
  data: 'dados datos',
};

export const UNKNOWN_KEY: KnownKey = { name: '', role: 'unknown', rank: Infinity };

const KNOWN_KEYS = new Map<string, KnownKey>();
for (const [role, names] of Object.entries(NAMES)) {
  for (const name of names.split(' '))
    KNOWN_KEYS.set(name, { name, role: role as Role, rank: KNOWN_KEYS.size });
}
for (const [name, translations] of Object.entries(TRANSLATIONS)) {
  for (const translation of translations.split(' ')) KNOWN_KEYS.set(translation, lookUpKey(name));
}

/** Looks a key up in any spelling: `error_message`, `Message`, `hydra:title`, `código`. */
export function lookUpKey(key: string): KnownKey {
  const known = KNOWN_KEYS.get(key);
  if (known) return known;
  const name = plainNameOf(key);
  return KNOWN_KEYS.get(name) ?? KNOWN_KEYS.get(stemOf(name)) ?? UNKNOWN_KEY;
}
