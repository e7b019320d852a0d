import { nameOfField } from './text.js';

/** The fields that each locale names, with their other spellings. */
const SPELLINGS = {
  email: 'emailaddress mail',
  password: 'pwd newpassword',
  password_confirmation: 'confirmpassword passwordconfirm repeatpassword',
  current_password: 'oldpassword',
  username: 'login',
  name: 'fullname',
  first_name: 'givenname forename',
  last_name: 'familyname surname',
  phone: 'phonenumber telephone tel mobile',
  date_of_birth: 'birthdate birthday dob',
  age: '',
  company: 'companyname',
  website: '',
  address: '',
  street: 'streetaddress',
  city: 'town',
  postal_code: 'postcode zip zipcode',
  country: 'countrycode',
  card_number: '',
  amount: '',
  price: '',
  quantity: 'qty',
  title: '',
  description: '',
  message: '',
};

/** A field that each locale has a label for. */
export type CommonField = keyof typeof SPELLINGS;

const BY_SPELLING = new Map(
  Object.entries(SPELLINGS).flatMap(([field, others]) =>
    `${field.replace(/_/g, '')} ${others}`
      .trim()
      .split(' ')
      .map((name) => [name, field as CommonField]),
  ),
);

/** Finds the common field that has this name, which is given as lower-case words. */
export const commonFieldNamed = (name: string): CommonField | undefined =>
  BY_SPELLING.get(name.includes(' ') ? name.replace(/ /g, '') : name);

/** Finds the common field that a path ends in, in any spelling. */
export const commonFieldOf = (path: string): CommonField | undefined =>
  commonFieldNamed(nameOfField(path));
