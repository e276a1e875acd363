import type { Address } from '@markethall/shared';
import type { NewUser } from '../src/modules/people/accounts/create-user';

// All demo users are fictional, and example.com receives no email.

export const DEMO_DOMAIN = 'demo.example.com';
const DEMO_PASSWORD = 'markethall-demo';

export function demoUser(name: string, handle: string): NewUser {
  return { name, email: `${handle}@${DEMO_DOMAIN}`, password: DEMO_PASSWORD };
}

export interface DemoBuyer {
  user: NewUser;
  address: Address;
}

function buyer(
  name: string,
  handle: string,
  city: string,
  region: string,
  postalCode: string,
): DemoBuyer {
  const address = { name, line1: '1 Demo Street', city, region, postalCode, country: 'US' };
  return { user: demoUser(name, handle), address };
}

/** Visitors sign in as the first. */
export const DEMO_BUYERS: [DemoBuyer, ...DemoBuyer[]] = [
  buyer('Robin Ashby', 'buyer', 'Portland', 'OR', '97205'),
  buyer('Noor Haddad', 'noor', 'Dearborn', 'MI', '48124'),
  buyer('Felix Okafor', 'felix', 'Houston', 'TX', '77006'),
  buyer('Ines Carvalho', 'ines', 'Providence', 'RI', '02906'),
  buyer('Hana Sato', 'hana', 'Seattle', 'WA', '98103'),
  buyer('Theo Lindqvist', 'theo', 'Duluth', 'MN', '55802'),
  buyer('Priya Raman', 'priya', 'Raleigh', 'NC', '27601'),
  buyer('Gus Whitlock', 'gus', 'Missoula', 'MT', '59801'),
];
