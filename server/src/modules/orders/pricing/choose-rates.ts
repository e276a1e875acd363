import type { DeliveryOption } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import type { ShippingRateRow } from './tables';

/** The physical items of a seller order. Downloads and services do not affect shipping. */
export interface Parcel {
  subtotal: number;
  quantity: number;
  weightGrams: number;
}

interface Packed {
  unitPrice: number;
  quantity: number;
  weightGrams?: number | null;
}

export function parcelOf(items: Packed[]): Parcel {
  return {
    subtotal: sum(items.map(({ unitPrice, quantity }) => unitPrice * quantity)),
    quantity: sum(items.map(({ quantity }) => quantity)),
    weightGrams: sum(items.map(({ weightGrams, quantity }) => (weightGrams ?? 0) * quantity)),
  };
}

/** The rates available for a parcel in a country, cheapest first, each with what it costs. */
export function deliveryOptions(
  rates: ShippingRateRow[],
  country: string,
  { subtotal, quantity, weightGrams }: Parcel,
): DeliveryOption[] {
  return rates
    .filter((rate) => reaches(rate, country) && weightGrams <= (rate.maxWeightGrams ?? Infinity))
    .map((rate) => {
      const { id, kind, name, details, freeAbove, minDeliveryDays, maxDeliveryDays } = rate;
      const isFree = freeAbove !== null && subtotal >= freeAbove;
      const amount = isFree ? 0 : rate.amount + (rate.extraItemAmount ?? 0) * (quantity - 1);
      return { id, kind, name, details, amount, minDeliveryDays, maxDeliveryDays };
    })
    .sort((a, b) => a.amount - b.amount);
}

/** The heaviest parcel that a shop ships to a country, or null if it does not ship there. */
export function weightLimitTo(rates: ShippingRateRow[], country: string): number | null {
  const limits = rates
    .filter((rate) => rate.kind === 'shipping' && reaches(rate, country))
    .map(({ maxWeightGrams }) => maxWeightGrams ?? Infinity);
  return limits.length > 0 ? Math.max(...limits) : null;
}

/** Where a buyer is assumed to be: the shop's own country, unless it ships only to others. */
export function likelyCountry(home: string, rates: ShippingRateRow[]): string {
  if (weightLimitTo(rates, home) !== null) return home;
  return rates.flatMap(({ countries }) => countries ?? [])[0] ?? home;
}

function reaches({ countries }: ShippingRateRow, country: string): boolean {
  return !countries || countries.includes(country);
}

/** The option that applies unless the buyer chooses. It is pickup only if the shop never ships. */
export function usualDelivery(
  rates: ShippingRateRow[],
  options: DeliveryOption[],
): DeliveryOption | undefined {
  const usualKind = rates.some(({ kind }) => kind === 'shipping') ? 'shipping' : 'pickup';
  return options.find(({ kind }) => kind === usualKind);
}
