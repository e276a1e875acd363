import type { AppliedTax } from '@markethall/shared';
import { foldRegion } from '@markethall/shared/address';
import { findRegion, HAS_CLOSED_REGIONS, isInAddressList, withParents } from '../../core';
import type { TaxRateRow } from './tables';

/**
 * The form in which a rate stores its region: a code if the country allows only known regions, and
 * otherwise the folded text. Returns null for a region that the country does not allow.
 */
export function regionKey(country: string, region: string): string | null {
  if (!HAS_CLOSED_REGIONS.includes(country)) return foldRegion(region);
  return findRegion(country, region)?.code ?? null;
}

/**
 * The rate of the region under any of its names, or of the nearest region that contains it, or else
 * of the whole country. `key` is from `regionKey`.
 */
export function taxRateAt(
  rates: TaxRateRow[],
  country: string,
  key: string | null,
): AppliedTax | null {
  const ofCountry = rates.filter((rate) => rate.country === country);
  const rate =
    ofCountry.find(({ region }) => region === key) ??
    (key ? findNearest(ofCountry, country, key) : undefined) ??
    ofCountry.find(({ region }) => !region);
  if (!rate) return null;
  const { name, percent, inclusive, onShipping } = rate;
  return { name, percent, inclusive, onShipping };
}

/** The regions of rates that no choice from the country's list would match, such as a town. */
export function unlistedRegions(rates: TaxRateRow[], country: string): string[] {
  return rates.flatMap(({ country: own, region }) =>
    own === country && region && !isInAddressList(country, region) ? [region] : [],
  );
}

function findNearest(rates: TaxRateRow[], country: string, key: string): TaxRateRow | undefined {
  const region = findRegion(country, key);
  // Sorted so that the newest wins, if a shop has named one region in two ways.
  const byRegion = new Map(
    rates
      .toSorted((a, b) => a.id.localeCompare(b.id))
      .map((rate) => [rate.region && findRegion(country, rate.region), rate]),
  );
  return (region ? withParents(country, region) : [])
    .map((each) => byRegion.get(each))
    .find(Boolean);
}
