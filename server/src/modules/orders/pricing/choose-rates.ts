import type { AppliedTax, DeliveryOption } from '@markethall/shared';
import type { TaxRateRow } from '../tax/tables';
import type { ShippingRateRow } from './tables';

/** The rates available in a country, cheapest first, with free-shipping thresholds applied. */
export function deliveryOptions(
  rates: ShippingRateRow[],
  country: string,
  subtotal: number,
): DeliveryOption[] {
  return rates
    .filter(({ countries }) => !countries || countries.includes(country))
    .map(({ id, kind, name, details, amount, freeAbove }) => {
      const isFree = freeAbove !== null && subtotal >= freeAbove;
      return { id, kind, name, details, amount: isFree ? 0 : amount };
    })
    .sort((a, b) => a.amount - b.amount);
}

/** The option that applies unless the buyer chooses. It is pickup only if the shop never ships. */
export function usualDelivery(
  rates: ShippingRateRow[],
  options: DeliveryOption[],
): DeliveryOption | undefined {
  const usualKind = rates.some(({ kind }) => kind === 'shipping') ? 'shipping' : 'pickup';
  return options.find(({ kind }) => kind === usualKind);
}

/** The rate of the region, or else of the whole country. `region` is a key from `regionKey`. */
export function taxRateAt(
  rates: TaxRateRow[],
  country: string,
  region: string | null,
): AppliedTax | null {
  const ofCountry = rates.filter((rate) => rate.country === country);
  const rate =
    ofCountry.find((each) => each.region === region) ?? ofCountry.find((each) => !each.region);
  if (!rate) return null;
  const { name, percent, inclusive, onShipping } = rate;
  return { name, percent, inclusive, onShipping };
}
