/** What a member of an error body is for, going by its name. */
export const enum Role {
  Unknown,
  /** Holds the message, or a nested error. */
  Text,
  /** Holds a message too, but forms have fields of these names. */
  WeakText,
  Code,
  /** Holds a code only if the value looks like one. */
  WeakCode,
  /** Names the field that a message is about. */
  Field,
  /** Names a field only in an entry of a list. */
  WeakField,
  /** Holds more errors. */
  Errors,
  /** Holds the errors of a field's children. */
  Branch,
  /** May hold errors, or any other data. */
  Data,
  /** Speaks to developers, so it is never taken for a field. */
  Debug,
  Wait,
  Reference,
  /** Holds a message that `toNuxtError` put there. */
  Resolved,
}

export interface Word {
  name: string;
  role: Role;
  /** Among words of a kind, the lower rank is the more specific. */
  rank: number;
}

/** Names in lower case and without punctuation, in the order of `Role`, most specific first. */
const NAMES = [
  '',
  'errordescription usermessage usermsg localizedmessage displaymessage longmessage detail message msg defaultmessage faultstring error err apierror details',
  'summary description reason text info title statusmessage statustext',
  'code issue errorkey errorname declinecode subcode statuscode',
  'status type',
  'field fieldname fields param parameter pointer propertypath propertyname property attr attribute instancepath datapath loc path keys members membernames',
  'name key target location',
  'errors issues violations messages causes inner invalidparams invalidparameters invalidfields validationmessages modelstate constraints',
  'children properties items',
  'data json extensions validation errorproperties originalerror fault response responsestatus embedded result body meta extra',
  'developermessage internalmessage debugmessage debug exception stack stacktrace trace',
  'retryafter retryafterseconds retryafterms retrydelay retryin waitfor waitseconds',
  'correlationid requestid traceid debugid rayid errorid trackingid',
  'resolvederrormessage',
];

const WORDS = new Map<string, Word>();
NAMES.forEach((names, role) => {
  for (const name of names.split(' ')) WORDS.set(name, { name, role, rank: WORDS.size });
});

/** Looks a key up in any spelling: `errorMessage`, `error_message`, `Message`, `hydra:title`. */
export function wordFor(key: string): Word {
  const known = WORDS.get(key);
  if (known) return known;
  const name = key.toLowerCase().replace(/^\w+[.:]|[\W_]/g, '');
  // Some names take any prefix: `fieldErrors`, `fbtrace_id`.
  const stem = /(?:errors|violations)$/.test(name)
    ? 'violations'
    : name.endsWith('traceid')
      ? 'traceid'
      : name.replace(/^err(?:or)?/, '');
  return WORDS.get(name) ?? WORDS.get(stem) ?? WORDS.get('')!;
}
