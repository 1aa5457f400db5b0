/** Field names and what is entered in them, in the order of entry. */
export type Entries = Record<string, string | boolean>;
export type Application = Entries & { company_name: string; email: string };

export const LARKSPUR = {
  company_name: "Larkspur Example Goods",
  location_name: "Main warehouse",
  shipping_country_code: "US",
  shipping_first_name: "Maya",
  shipping_last_name: "Okafor",
  shipping_address_1: "12 Sample Street",
  shipping_city: "Portland",
  shipping_province: "OR",
  shipping_postal_code: "97205",
  billing_same_as_shipping: true,
  first_name: "Maya",
  last_name: "Okafor",
  email: "maya@example.com",
  payment_terms_id: "net-30",
} satisfies Application;

export const LARKSPUR_ADDRESS = [
  "Maya Okafor",
  "12 Sample Street",
  "Portland, Oregon 97205",
  "United States",
];

export const TIDEWATER = {
  ...LARKSPUR,
  company_name: "Tidewater Sample Supply",
  first_name: "Jonas",
  last_name: "Lindqvist",
  email: "jonas@example.com",
} satisfies Application;

export const DEPOT = {
  location_name: "North depot",
  shipping_country_code: "US",
  shipping_first_name: "Noor",
  shipping_last_name: "Haddad",
  shipping_address_1: "7 Specimen Avenue",
  shipping_city: "Seattle",
  shipping_province: "WA",
  shipping_postal_code: "98101",
} satisfies Entries;

export const BILLING_IN_LONDON = {
  billing_same_as_shipping: false,
  billing_country_code: "GB",
  billing_first_name: "Priya",
  billing_last_name: "Nair",
  billing_address_1: "3 Specimen Row",
  billing_city: "London",
  billing_postal_code: "SW1A 1AA",
} satisfies Entries;

/** Words with nowhere to break are what overflows a narrow screen. */
export const LONG_NAMES = {
  ...LARKSPUR,
  company_name: "Musterdonaudampfschifffahrtsgesellschaftsbedarf",
  location_name: "Hauptauslieferungslagerverwaltungsgebäudekomplex",
  last_name: "Wolfeschlegelsteinhausenbergerdorff",
  email: "accounts.payable.and.purchasing.department@wholesale.example.com",
} satisfies Application;
