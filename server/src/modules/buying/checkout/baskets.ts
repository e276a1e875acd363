import type {
  AppliedTax,
  Delivery,
  DeliveryOption,
  Location,
  NewCheckout,
} from '@markethall/shared';
import { groupBy } from '../../../infra/collections';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { newId } from '../../../infra/ids';
import { readerFormat, say } from '../../../infra/words';
import type { Offer } from '../../catalogue';
import type { MarketplaceRow } from '../../core';
import {
  type Basket,
  deliveryOptions,
  findRates,
  FREE_SHIPPING,
  type Line,
  parcelOf,
  regionKey,
  type ShippingRateRow,
  taxRateAt,
  type TaxRateRow,
  unlistedRegions,
  usualDelivery,
  weightLimitTo,
} from '../../orders';
import type { ReportObstacle } from './obstacles';
import type { RequestedLine } from './requested-lines';

export type DraftLine = RequestedLine & Line;

interface DeliveryChoice {
  deliveryOptions: DeliveryOption[];
  shippingRateId: string | null;
  delivery: Delivery | null;
  shipping: number;
}

export interface ShopBasket extends Basket<DraftLine>, DeliveryChoice {
  seller: Offer['seller'];
  taxRate: AppliedTax | null;
  hasTaxRates: boolean;
  otherTaxRegions: string[];
  note: string | null;
}

const NO_DELIVERY = { deliveryOptions: [], shippingRateId: null, delivery: null, shipping: 0 };

/** Groups the lines by shop, and finds each shop's commission, delivery and tax for this buyer. */
export async function buildBaskets(
  db: Queryable,
  requested: RequestedLine[],
  request: NewCheckout & { settings: MarketplaceRow },
  report: ReportObstacle,
): Promise<ShopBasket[]> {
  const { commissionOf, shippingRates, taxRates } = await findRates(
    db,
    requested.map(({ offer }) => offer),
    request.settings,
  );
  const lines = requested.map((line) => ({
    ...line,
    itemId: newId('item'),
    unitPrice: line.offer.variant.price,
    commission: commissionOf(line.offer),
  }));
  const byShop = groupBy(lines, ({ offer }) => offer.seller.id);
  const { shippingAddress, location, shippingRateIds = [], notes = [] } = request;

  const baskets = [...byShop].map(([sellerId, own]) => {
    const { seller } = onlyRow(own).offer;
    const place = shippingAddress ?? location ?? { country: seller.country };
    const shop = {
      seller,
      lines: own,
      place,
      path: shippingAddress ? 'shippingAddress' : 'location',
    };
    return {
      sellerId,
      seller,
      lines: own,
      ...chooseDelivery(shop, shippingRates.get(sellerId) ?? [], shippingRateIds, report),
      taxRate: chooseTaxRate(shop, taxRates.get(sellerId) ?? [], report),
      hasTaxRates: taxRates.has(sellerId),
      otherTaxRegions: unlistedRegions(taxRates.get(sellerId) ?? [], place.country),
      note: notes.find((note) => note.sellerId === sellerId)?.text || null,
    };
  });

  if (shippingRateIds.some((id) => !baskets.some(({ shippingRateId }) => shippingRateId === id))) {
    report('cannot_ship', 'shippingRateIds', say('checkout.deliveryUnavailable'));
  }
  if (notes.some(({ sellerId }) => !byShop.has(sellerId))) {
    report('invalid_input', 'notes', say('checkout.noteForOtherShop'));
  }
  return baskets;
}

interface ShopOrder {
  seller: Offer['seller'];
  lines: DraftLine[];
  place: Location;
  /** The request field that `place` came from, for error messages. */
  path: string;
}

function chooseDelivery(
  { seller, lines, place, path }: ShopOrder,
  rates: ShippingRateRow[],
  chosenIds: string[],
  report: ReportObstacle,
): DeliveryChoice {
  const physical = lines.filter(({ offer }) => offer.product.kind === 'physical');
  if (physical.length === 0) return NO_DELIVERY;
  if (rates.length === 0) return { ...NO_DELIVERY, delivery: FREE_SHIPPING };

  const parcel = parcelOf(
    physical.map((line) => ({ ...line, weightGrams: line.offer.variant.weightGrams })),
  );
  const options = deliveryOptions(rates, place.country, parcel);
  const chosen = options.find(({ id }) => chosenIds.includes(id)) ?? usualDelivery(rates, options);
  if (!chosen) {
    const format = readerFormat();
    const values = { name: seller.name, country: format.country(place.country) };
    const limit = weightLimitTo(rates, place.country);
    if (limit === null) {
      report('cannot_ship', `${path}.country`, say('checkout.cannotShip', values), seller.id);
    } else {
      const weights = { weight: format.weight(parcel.weightGrams), limit: format.weight(limit) };
      const message = say('checkout.tooHeavy', { ...values, ...weights });
      report('cannot_ship', 'shippingRateIds', message, seller.id);
    }
    return { ...NO_DELIVERY, deliveryOptions: options, delivery: FREE_SHIPPING };
  }
  const { id, amount, ...delivery } = chosen;
  return { deliveryOptions: options, shippingRateId: id, delivery, shipping: amount };
}

function chooseTaxRate(
  { seller, place, path }: ShopOrder,
  rates: TaxRateRow[],
  report: ReportObstacle,
): AppliedTax | null {
  const ofCountry = rates.filter(({ country }) => country === place.country);
  const key = place.region ? regionKey(place.country, place.region) : null;
  if (!key && ofCountry.some(({ region }) => region)) {
    report(
      'invalid_input',
      `${path}.region`,
      say('checkout.regionNeeded', { name: seller.name }),
      seller.id,
    );
  }
  return taxRateAt(rates, place.country, key);
}
