import { z } from 'zod';
import type { RouteTable } from './route';

export const CountryRegion = z.object({
  /** The ISO 3166-2 code without the country, such as `OR`, or else the postal service's own. */
  code: z.string(),
  name: z.string(),
  /** What an address in this country calls it: its code in the US, and its name in Spain. */
  value: z.string(),
  /** False for a region that only groups others, such as the Canary Islands. */
  isPostal: z.boolean(),
});
export type CountryRegion = z.infer<typeof CountryRegion>;

/** How a form should ask for a field. */
const FieldUse = z.enum(['required', 'optional', 'unused']);

export const AddressFormat = z.object({
  postalCode: z.object({
    use: FieldUse,
    /** What the country calls it, such as `postal`, `postcode`, `zip`, `pin` or `eircode`. */
    term: z.string(),
    example: z.string().nullable(),
  }),
  region: z.object({
    /** The API itself accepts an address without a region, unless tax depends on it. */
    use: FieldUse,
    /** What the country calls it, such as `state`, `province`, `county` or `prefecture`. */
    term: z.string(),
  }),
  /** The country's regions, sorted by name. */
  regions: z.array(CountryRegion),
});
export type AddressFormat = z.infer<typeof AddressFormat>;

export const countriesApi = {
  'GET /countries/:countryCode/address-format': {
    summary: "Retrieve a country's address format",
    description: 'Returns what an address form needs: the fields to ask for, and the regions.',
    access: 'anyone',
    response: AddressFormat,
  },
} satisfies RouteTable;
