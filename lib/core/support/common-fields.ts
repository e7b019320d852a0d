import { nameOfField } from './field-path.js';

/** A field that every built-in locale has a label for. Locales have more labels than these. */
export type CommonField =
  | 'email'
  | 'password'
  | 'password_confirmation'
  | 'current_password'
  | 'username'
  | 'name'
  | 'first_name'
  | 'last_name'
  | 'phone'
  | 'date_of_birth'
  | 'age'
  | 'company'
  | 'website'
  | 'address'
  | 'street'
  | 'city'
  | 'postal_code'
  | 'country'
  | 'card_number'
  | 'amount'
  | 'price'
  | 'quantity'
  | 'title'
  | 'description'
  | 'message';

/** The names that are surely a form's fields, with their other spellings. Each locale has their labels. */
const SPELLINGS = {
  email: 'emailaddress mail',
  password: 'pwd',
  new_password: '',
  current_password: 'oldpassword',
  password_confirmation: 'confirmpassword passwordconfirm repeatpassword',
  otp: 'otpcode onetimecode',
  username: 'login',
  name: '',
  full_name: '',
  first_name: 'givenname forename',
  middle_name: '',
  last_name: 'familyname surname',
  phone: 'phonenumber telephone tel mobile',
  date_of_birth: 'birthdate birthday dob',
  age: '',
  gender: '',
  language: '',
  avatar: 'profilepicture',
  company: 'companyname',
  website: '',
  address: '',
  billing: 'billingaddress',
  shipping: 'shippingaddress deliveryaddress',
  street: 'streetaddress',
  address_line1: 'address1 street1 line1',
  address_line2: 'address2 street2 line2',
  city: 'town',
  postal_code: 'postcode zip zipcode',
  country: 'countrycode',
  card_number: '',
  cvc: 'cvv',
  iban: '',
  vat_id: 'vatnumber',
  amount: '',
  currency: '',
  price: '',
  quantity: 'qty',
  coupon: 'couponcode promocode discountcode',
  date: '',
  start_date: 'startson',
  end_date: 'endson',
  title: '',
  description: '',
  category: '',
  subject: '',
  message: '',
  comment: '',
  file: '',
  image: '',
  terms: 'acceptterms agreeterms termsofservice tos',
};

/** Locales name these too, but in a sentence such as "Product is missing" they may be no field. */
const OTHER_FIELDS = [
  'product',
  'items',
  'customer',
  'house_number',
  'location',
  'delivery_date',
  'due_date',
  'expiry_date',
  'check_in',
  'check_out',
  'time',
  'start_time',
  'end_time',
  'guests',
  'seats',
  'payment_method',
  'account_number',
  'code',
  'role',
  'status',
  'tags',
  'notes',
  'reason',
  'rating',
  'color',
  'size',
  'weight',
  'photo',
  'attachment',
  'state',
  'province',
  'region',
  'year',
  'month',
  'verification_code',
] as const;

/** Every label of a locale. Many languages have one word for a person's name, and one for a thing's. */
export type LabelKey =
  keyof typeof SPELLINGS | (typeof OTHER_FIELDS)[number] | 'name_of_a_thing' | 'name_of_a_person';

/** The fields that every built-in locale names. */
export const LABELLED_FIELDS = [...Object.keys(SPELLINGS), ...OTHER_FIELDS];

const BY_SPELLING = new Map<string, LabelKey>();
for (const [field, others] of Object.entries(SPELLINGS)) {
  for (const name of `${field.replace(/_/g, '')} ${others}`.trim().split(' ')) {
    BY_SPELLING.set(name, field as LabelKey);
  }
}

/** Finds the common field that has this name, which is given as lower-case words. */
export const commonFieldNamed = (name: string): LabelKey | undefined =>
  BY_SPELLING.get(name.replace(/ /g, ''));

/** Finds the common field that a path ends in, in any spelling. */
export const commonFieldOf = (path: string): LabelKey | undefined =>
  commonFieldNamed(nameOfField(path));
