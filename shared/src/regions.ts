// This file has no imports, to keep browser bundles small.

/** The countries whose addresses require a region, with their region names by code. */
export const REGIONS: Partial<Record<string, Record<string, string>>> = {
  AU: named(`ACT Australian Capital Territory, NSW New South Wales, NT Northern Territory,
    QLD Queensland, SA South Australia, TAS Tasmania, VIC Victoria, WA Western Australia`),
  CA: named(`AB Alberta, BC British Columbia, MB Manitoba, NB New Brunswick,
    NL Newfoundland and Labrador, NT Northwest Territories, NS Nova Scotia, NU Nunavut, ON Ontario,
    PE Prince Edward Island, QC Quebec, SK Saskatchewan, YT Yukon`),
  US: named(`AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado,
    CT Connecticut, DE Delaware, DC District of Columbia, FL Florida, GA Georgia, HI Hawaii,
    ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine,
    MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi, MO Missouri,
    MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico,
    NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon,
    PA Pennsylvania, RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas,
    UT Utah, VT Vermont, VA Virginia, WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming,
    AA Armed Forces Americas, AE Armed Forces Europe, AP Armed Forces Pacific`),
};

/**
 * Normalises a region, so that "Québec", "quebec" and "QC" match the same tax rate. Returns null if
 * the country has a list of regions and this is not one of them.
 */
export function regionKey(country: string, region: string): string | null {
  const key = fold(region);
  const known = REGIONS[country];
  if (!known) return key;
  return (
    Object.entries(known).find(([code, name]) => code === key || fold(name) === key)?.[0] ?? null
  );
}

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mark}|\./gu, '')
    .replace(/[\s-]+/g, ' ')
    .trim()
    .toUpperCase();
}

function named(list: string): Record<string, string> {
  const entries = list.split(/,\s+/).map((entry): [string, string] => {
    const [code = '', ...words] = entry.split(' ');
    return [code, words.join(' ')];
  });
  return Object.fromEntries(entries);
}
