// Invented customer books as CSV, the same in every run, with rows in no order.

const words = (text) => text.split(/,\s+/);
const STEMS = words(`Alder, Amber, Ash, Bay, Birch, Black, Bright, Cedar, Clear, Copper, Deer, Elm,
  Fair, Fern, Fox, Glen, Gold, Hazel, Iron, Lark, Maple, Mill, North, Oak, Pine, Red, Stone, West`);
const ENDINGS = words(`brook, by, croft, dale, field, ford, gate, ham, hill, land, ley, mont, more,
  port, ridge, side, ton, view, well, wood`);
const TRADES = words(`Bakery, Books, Café, Cycles, Deli, Florist, Foods, Garden, Gifts, Goods,
  Grocers, Hotel, Kitchen, Market, Outdoor, Pets, Salon, Supply, Tools, Toys`);
const OWNERS = words(`Abe's, Bo's, Cy's, Di's, Ed's, Flo's, Gil's, Hal's, Ida's, Jo's, Kit's, Lu's,
  Mo's, New, Old, Pia's, Roy's, Sal's, The, Val's`);
const FIRST_NAMES = words(`Ada, Ben, Chen, Dana, Émile, Farid, Grace, Hugo, Ines, José, Kim, Lena,
  Mia, Noor, Omar, Priya, Rosa, Sam, Tom, Yuki`);
const STREETS = words('St, Ave, Rd, Ln, Blvd');
const TERMS = words('NET30, Net 30, Net 15, Net 60, Prepaid');
const TAGS = ['retail', 'key', 'online', 'retail, key', 'trade, fair'];
const NOTES = ['Call first', 'Dock at rear', 'Pays by check', 'Closed Mondays', ''];
/** City, state, the start of its ZIP codes, and its area code. */
const CITIES = words(`Boston MA 021 617, Newark NJ 071 973, Albany NY 122 518, Atlanta GA 303 404,
  Miami FL 331 305, Dayton OH 454 937, Detroit MI 482 313, Madison WI 537 608, Chicago IL 606 312,
  Omaha NE 681 402, Tulsa OK 741 918, Austin TX 787 512, Denver CO 802 303, Boise ID 837 208,
  Fresno CA 937 559, Seattle WA 981 206`).map((it) => it.split(' '));

const BOOK_COLUMNS = words(`Account No, Company, Location, Ship Address 1, Ship Address 2,
  Ship City, Ship State, Ship ZIP, Ship Country, Terms, Tax ID, Tax Exempt, Credit Limit, Tags,
  Notes, Customer Since, First Name, Last Name, Email, Phone`);
const USER_COLUMNS = words('Email, First Name, Last Name, Company, Location, Phone');

const digits = (number, width) => `${number}`.padStart(width, '0');

function inventor() {
  let state = 1;
  const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
  const pick = (items) => items[below(items.length)];
  const word = () => pick(STEMS) + pick(ENDINGS);
  const taken = new Set();
  function unique(make) {
    let value = make();
    while (taken.has(value)) value = make();
    taken.add(value);
    return value;
  }
  return {
    below,
    company: () => ({
      'Account No': unique(() => `C${digits(below(1e6), 6)}`),
      Company: unique(() => `${pick(OWNERS)} ${word()} ${pick(TRADES)}`),
      Terms: pick(TERMS),
      'Tax ID': unique(() => `${pick([20, 36, 45, 84, 95])}-${digits(below(1e7), 7)}`),
      'Tax Exempt': pick(['Y', 'N']),
      'Credit Limit': 500 * (1 + below(100)),
      Tags: pick(TAGS),
      Notes: pick(NOTES),
      'Customer Since': `${1 + below(12)}/${1 + below(28)}/${2000 + below(25)}`,
    }),
    location(name) {
      const [city, state, zip] = pick(CITIES);
      return {
        Location: name,
        'Ship Address 1': unique(() => `${1 + below(999)} ${word()} ${pick(STREETS)}`),
        'Ship Address 2': below(5) ? '' : `Ste ${1 + below(40)}`,
        'Ship City': city,
        'Ship State': state,
        'Ship ZIP': zip + digits(1 + below(20), 2),
        'Ship Country': 'US',
      };
    },
    contact() {
      const first = pick(FIRST_NAMES);
      const mailbox = first.normalize('NFD').replace(/\W/g, '');
      return {
        'First Name': first,
        'Last Name': word(),
        Email: unique(() => `${mailbox}${below(100)}@${word()}.example`.toLowerCase()),
        Phone: unique(() => `+1 ${pick(CITIES)[3]}-${555 + below(10)}-${digits(below(1e4), 4)}`),
      };
    },
    shuffled(items) {
      for (let i = items.length - 1; i > 0; i--) {
        const other = below(i + 1);
        [items[i], items[other]] = [items[other], items[i]];
      }
      return items;
    },
  };
}

/** Companies of one to three rows. Each row has a contact, and some have a further location. */
export function manyCompanies(count) {
  const [invent, rows] = [inventor(), []];
  while (rows.length < count) {
    const [company, main] = [invent.company(), invent.location('Main')];
    const size = Math.min(1 + invent.below(3), count - rows.length);
    for (let i = 0; i < size; i++) {
      const location = i && !invent.below(3) ? invent.location(`Shop ${i + 1}`) : main;
      rows.push({ company, location, contact: invent.contact() });
    }
  }
  return invent.shuffled(rows);
}

/** One company, whose contacts are shared out among its locations. */
export function oneCompany(count, locationCount) {
  const invent = inventor();
  const company = { ...invent.company(), Tags: 'key', Notes: 'Call first' };
  company['Customer Since'] = '3/15/2011';
  const locations = Array.from({ length: locationCount }, (_, i) => invent.location(`No ${i + 1}`));
  const row = (_, i) => ({
    company,
    location: locations[i % locationCount],
    contact: invent.contact(),
  });
  return invent.shuffled(Array.from({ length: count }, row));
}

/** Every company gets another tag, a higher credit limit and other terms. */
export const revised = (rows) =>
  rows.map(({ company, ...rest }) => ({
    ...rest,
    company: {
      ...company,
      Tags: 'moved',
      'Credit Limit': company['Credit Limit'] + 250,
      Terms: 'Net 45',
    },
  }));

function csv(columns, rows) {
  const quoted = (cell) => (`${cell}`.includes(',') ? `"${cell}"` : cell);
  const lines = rows.map(({ company, location, contact }) =>
    columns.map((name) => quoted(company[name] ?? location[name] ?? contact[name])).join(),
  );
  return `${columns.join()}\n${lines.join('\n')}\n`;
}

export const bookCsv = (rows) => csv(BOOK_COLUMNS, rows);
export const usersCsv = (rows) => csv(USER_COLUMNS, rows);
