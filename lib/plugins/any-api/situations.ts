import type { Situation } from '../../core/message/text-keys.js';
import { wordSet } from '../../core/support/text.js';

/** The known sentences that can be built from a few words, and from no others. */
export interface SentenceWords {
  /** The sentence has a word of each of these lists. */
  needs: Set<string>[];
  /** All that it may have. */
  words: Set<string>;
  /** It tells more than the built-in text does, so it stays. */
  isSpecific?: boolean;
}

const SMALL_WORDS = 'a an the is are was has been do does did or and';

const builtFrom = (needs: string[], mayHave = ''): SentenceWords => ({
  needs: needs.map(wordSet),
  words: wordSet([SMALL_WORDS, mayHave, ...needs].join(' ')),
});

/** How a situation shows in a reply. */
export interface SituationRule {
  situation: Situation;
  /** Under any other status, its signs may mean something else. */
  onlyOn?: number;
  /** Each header with what its value holds. */
  headers?: [name: string, value: string][];
  /** In snake case, without a namespace or a closing `error`. `*` stands for any first words. */
  codes?: string[];
  /** Fields that no user fills in, in lower case. */
  fields?: string[];
  /** Whole sentences, as lower-case words. */
  sentences?: string[];
  vocabularies?: SentenceWords[];
  /** A database's or a model's own wording, wherever it stands in a text. */
  diagnostics?: string[];
  /** Its known sentences do not say what to do, so the built-in text replaces them in English too. */
  lacksAdvice?: boolean;
  /** Links and one-time codes have tokens too, so it does not apply to a reply about one of them. */
  mayBeOfALink?: boolean;
  /** It also applies when the reply is a server error. */
  holdsOnServerFault?: boolean;
}

const WRONG = 'invalid wrong incorrect bad';
const NO_LONGER_GOOD = 'expired invalid revoked malformed';

/** The first rule that fits a reply applies. A status with a situation of its own fits that rule. */
export const SITUATIONS: SituationRule[] = [
  { situation: 'partly_done', holdsOnServerFault: true },
  {
    situation: 'reload',
    // The bot challenges of Cloudflare, Vercel and AWS WAF.
    headers: [
      ['cf-mitigated', 'challenge'],
      ['x-vercel-mitigated', 'challenge'],
      ['x-amzn-waf-action', 'challenge'],
      ['x-amzn-waf-action', 'captcha'],
    ],
    codes: [
      'ebadcsrftoken',
      'fst_csrf_invalid_token',
      'fst_csrf_missing_secret',
      'security_csrf_violation',
      'rest_cookie_invalid_nonce',
    ],
    fields: ['csrf', 'csrf_token', 'csrftoken', 'csrfmiddlewaretoken', 'authenticity_token'],
    sentences: ['cross site post form submissions are forbidden'],
    vocabularies: [
      builtFrom(
        [
          'csrf xsrf antiforgery forgery authenticity',
          `${WRONG} missing absent mismatch failed failure expired old out not cannot error`,
        ],
        'anti token tokens cookie header argument check verification validation verify validated valid match set found provided required run too be could from post session your action controller',
      ),
    ],
    lacksAdvice: true,
    holdsOnServerFault: true,
  },
  // Google calls an expired token "Invalid Credentials", so this header comes before that sentence.
  {
    situation: 'unauthorized',
    headers: [['www-authenticate', 'invalid_token']],
    holdsOnServerFault: true,
  },
  {
    situation: 'wrong_credentials',
    codes: ['invalid_credential', 'credentials_signin'],
    sentences: [
      'these credentials do not match our records',
      'unable to log in with provided credentials',
      'no active account found with the given credentials',
    ],
    vocabularies: [
      builtFrom(
        ['password', 'email username user login', `${WRONG} not`],
        'name address combination token match correct valid you entered provided',
      ),
      builtFrom(['credentials', WRONG], 'user login provided'),
      builtFrom(['login', 'failed invalid incorrect']),
      builtFrom(['password', 'wrong incorrect']),
      { ...builtFrom(['password', 'wrong incorrect'], 'that your'), isSpecific: true },
    ],
  },
  // Elsewhere it may be a new password that is invalid.
  { situation: 'wrong_credentials', onlyOn: 401, sentences: ['invalid password'] },
  {
    situation: 'unauthorized',
    // A bare `invalid_token` may be a link's, so it is not among them.
    codes: [
      'unauthenticated',
      'not_authenticated',
      'not_authed',
      'invalid_auth',
      'id_token_expired',
      'invalid_id_token',
      'user_token_expired',
      'invalid_session_id',
      'm_unknown_token',
      'bad_jwt',
      'pgrst301',
    ],
    sentences: [
      'error validating access token',
      'authentication credentials were not provided',
      'token is not active',
      'auth session missing',
    ],
    vocabularies: [
      builtFrom(['jwt session', NO_LONGER_GOOD], 'token'),
      builtFrom(['access auth refresh', 'token', NO_LONGER_GOOD]),
      { ...builtFrom(['your', 'session', 'expired']), isSpecific: true },
    ],
    lacksAdvice: true,
    holdsOnServerFault: true,
  },
  {
    situation: 'unauthorized',
    codes: ['token_expired', 'expired_token', 'token_revoked'],
    mayBeOfALink: true,
    holdsOnServerFault: true,
  },
  // Elsewhere it may be a link's token, or the session of a course.
  {
    situation: 'unauthorized',
    mayBeOfALink: true,
    onlyOn: 403,
    codes: ['session_not_found'],
    vocabularies: [builtFrom(['token', 'expired'], 'invalid')],
    lacksAdvice: true,
  },
  {
    situation: 'already_exists',
    // The numbers are PostgreSQL's, MongoDB's and Prisma's.
    codes: [
      '*already_exists',
      '*already_in_use',
      'duplicate',
      'duplicate_key',
      'duplicate_entry',
      'er_dup_entry',
      'unique_violation',
      '*unique',
      'sequelize_unique_constraint',
      'email_exists',
      'email_taken',
      'username_exists',
      'username_taken',
      '23505',
      '11000',
      'p2002',
    ],
    vocabularies: [builtFrom(['already', 'exists'], 'resource record entity object')],
    diagnostics: [
      'violates unique constraint',
      'unique constraint failed',
      'e11000 duplicate key',
      'cannot insert duplicate key',
      "duplicate entry '",
      'ora-00001',
    ],
  },
  {
    situation: 'in_use',
    // PostgreSQL's 23503 and Prisma's P2003 are not among them, since a missing parent has them too.
    codes: ['in_use', 'resource_in_use', 'er_row_is_referenced_2'],
    // These are the words of PostgreSQL, MySQL, SQL Server, Oracle and Django.
    diagnostics: [
      'update or delete on table',
      'is still referenced from table',
      'delete or update a parent row',
      'with the reference constraint',
      'ora-02292',
      'through protected foreign key',
    ],
  },
  {
    situation: 'too_large',
    // OpenAI's and llama.cpp's
    codes: ['context_length_exceeded', 'exceed_context_size'],
    // These are the words of OpenAI and vLLM, Anthropic, and Gemini.
    diagnostics: [
      'maximum context length',
      'exceeds the context window',
      'prompt is too long:',
      'input token count (',
    ],
  },
  {
    situation: 'quota_used',
    // `quota_exceeded` is not among them, since most quotas refill.
    codes: ['insufficient_quota', 'insufficient_balance', 'billing_hard_limit_reached'],
    vocabularies: [
      builtFrom(['credits', 'insufficient out exhausted'], 'of'),
      builtFrom(['plan', 'limit', 'reached exceeded']),
    ],
  },
  {
    situation: 'storage_full',
    codes: ['storage_quota_exceeded'],
    holdsOnServerFault: true,
  },
  { situation: 'forbidden', codes: ['forbidden', 'permission_denied'] },
];

/** Django REST framework's sentence. A browser may not see the header that comes with it. */
export const THROTTLE_SENTENCE = /^Request was throttled\. Expected available in (\d+) seconds?\.$/;

/** How a server detects a conflict. The built-in text tells the user what to do about it. */
export const ABOUT_VERSIONS = [
  /\bif-(?:none-)?match\b/i,
  /\b(?:ETag|[Ee]tag)\b.*(?:match|stale|too old)/, // but not a road toll's eTag
  /\b(?:optimistic|pessimistic) (?:lock|concurrency)/i, // but not "too optimistic"
  /\blocking (?:fail|conflict|error|exception)/i, // but not "the locking period"
  /\bstale object/i, // Rails
  /\bpre-conditions (?:you specified )?did not hold/, // S3
];

/** AWS's codes for throttling, in snake case. They come with a 400. */
export const THROTTLING_CODE =
  /^(?:too_many_requests|(?:request_)?throttl(?:ed|ing)|(?:request_limit|provisioned_throughput)_exceeded|limit_exceeded_exception)(?:_exception)?$/;

/** In snake case, the words for a link or a one-time code, but not "status code". */
export const ABOUT_A_LINK = /(?:^|_)(?:link|invit[a-z]+|otp|reset|code_(?:has|is|expired))(?:_|$)/;
/** Supabase's `otp_expired`, and "This link has expired." */
export const EXPIRED_LINK_OR_TOKEN =
  /(?:link|invit[a-z]+|otp|code|token)_(?:has_)?expired$|^expired_token/;

/** "No booking with id 99", once the kind of record and its id are taken out. */
export const NO_SUCH_RECORD = builtFrom(
  ['id', 'no not unknown'],
  'there could find found exist exists with for this given entity',
);
