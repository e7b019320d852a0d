/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace */

// Apps map `keyof Locale['messages']` and the `keyof` of its labels member by member, so those
// unions must not grow. Apps also read the later keys, and extend both types with interfaces.
//
// TypeScript leaves a member out of an interface's `keyof` if two key types name it. So each later
// key is named twice, by an enum's member and by its string. The namespace beside each interface
// lets it be assigned to a `Record<string, …>`, which a plain interface cannot be.
// None of this exists at run time.

/** Each `BuiltInKey` that is no `TextKey`. A locale does not compile with a key that is missing here. */
declare enum LaterText {
  already_exists = 'already_exists',
  date_after_field = 'date_after_field',
  date_before_field = 'date_before_field',
  date_from_field = 'date_from_field',
  date_not_future = 'date_not_future',
  date_not_past = 'date_not_past',
  date_until_field = 'date_until_field',
  date_years_ago = 'date_years_ago',
  differs_from_field = 'differs_from_field',
  digits_exact = 'digits_exact',
  digits_max = 'digits_max',
  digits_split = 'digits_split',
  digits_whole = 'digits_whole',
  either = 'either',
  field_accepted = 'field_accepted',
  field_after = 'field_after',
  field_alphanumeric = 'field_alphanumeric',
  field_before = 'field_before',
  field_card = 'field_card',
  field_decimals = 'field_decimals',
  field_duplicates = 'field_duplicates',
  field_file_size = 'field_file_size',
  field_file_type = 'field_file_type',
  field_file_types = 'field_file_types',
  field_future = 'field_future',
  field_max_date = 'field_max_date',
  field_min_date = 'field_min_date',
  field_multiple = 'field_multiple',
  field_past = 'field_past',
  field_phone = 'field_phone',
  field_time = 'field_time',
  field_weak = 'field_weak',
  file_required = 'file_required',
  file_under = 'file_under',
  in_days = 'in_days',
  in_hours = 'in_hours',
  in_minutes = 'in_minutes',
  in_seconds = 'in_seconds',
  in_use = 'in_use',
  internal_server_error_short = 'internal_server_error_short',
  invalid_request_short = 'invalid_request_short',
  item = 'item',
  labelled = 'labelled',
  latin_alphanumeric = 'latin_alphanumeric',
  listed = 'listed',
  locked_short = 'locked_short',
  number_even = 'number_even',
  number_too_high = 'number_too_high',
  number_too_low = 'number_too_low',
  partly_done = 'partly_done',
  quota_used = 'quota_used',
  row = 'row',
  storage_full = 'storage_full',
  text_too_long = 'text_too_long',
  text_too_short = 'text_too_short',
  timeout_short = 'timeout_short',
  too_many_requests_short = 'too_many_requests_short',
  unavailable_short = 'unavailable_short',
  unknown_short = 'unknown_short',
  wrong_credentials = 'wrong_credentials',
}

/** Each `LabelKey` that is no `CommonField`. */
declare enum LaterLabel {
  account_number = 'account_number',
  address_line1 = 'address_line1',
  address_line2 = 'address_line2',
  attachment = 'attachment',
  avatar = 'avatar',
  billing = 'billing',
  category = 'category',
  check_in = 'check_in',
  check_out = 'check_out',
  code = 'code',
  color = 'color',
  comment = 'comment',
  coupon = 'coupon',
  currency = 'currency',
  customer = 'customer',
  cvc = 'cvc',
  date = 'date',
  delivery_date = 'delivery_date',
  due_date = 'due_date',
  end_date = 'end_date',
  end_time = 'end_time',
  expiry_date = 'expiry_date',
  file = 'file',
  full_name = 'full_name',
  gender = 'gender',
  guests = 'guests',
  house_number = 'house_number',
  iban = 'iban',
  image = 'image',
  items = 'items',
  language = 'language',
  location = 'location',
  middle_name = 'middle_name',
  month = 'month',
  name_of_a_person = 'name_of_a_person',
  name_of_a_thing = 'name_of_a_thing',
  new_password = 'new_password',
  notes = 'notes',
  otp = 'otp',
  payment_method = 'payment_method',
  photo = 'photo',
  product = 'product',
  province = 'province',
  rating = 'rating',
  reason = 'reason',
  region = 'region',
  role = 'role',
  seats = 'seats',
  shipping = 'shipping',
  size = 'size',
  start_date = 'start_date',
  start_time = 'start_time',
  state = 'state',
  status = 'status',
  subject = 'subject',
  tags = 'tags',
  terms = 'terms',
  time = 'time',
  vat_id = 'vat_id',
  verification_code = 'verification_code',
  weight = 'weight',
  year = 'year',
}

type Twice<Key extends string> = { readonly [Name in Key | `${Key}`]?: string };

/** The texts that a locale may have beside those of `TextKey`. `keyof` gives none of them. */
export interface LaterTexts extends Twice<LaterText> {}
/** It exists only for the compiler. Use the interface of this name. */
export declare namespace LaterTexts {
  const _: never;
}

/** The labels that a locale may have beside those of `CommonField`. `keyof` gives none of them. */
export interface LaterLabels extends Twice<LaterLabel> {}
/** It exists only for the compiler. Use the interface of this name. */
export declare namespace LaterLabels {
  const _: never;
}
