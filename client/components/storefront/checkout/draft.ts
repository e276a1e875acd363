import type {
  Address,
  NewCheckout,
  PaymentMethod,
  Quote,
  SavedAddress,
  WantedItem,
} from '@markethall/shared';
import { isSameAddress } from '@markethall/shared/address';

/** What the buyer has typed and chosen. */
export interface Draft extends Required<Address> {
  email: string;
  /** The selected shipping rate's id, by seller id. */
  rates: Partial<Record<string, string>>;
  couponCode: string;
  paymentMethod: PaymentMethod;
  /** Whether the address goes into the buyer's address book. */
  savesAddress: boolean;
  /** The saved address that the fields were filled from, if any. */
  savedAddressId: string;
  /** Whether corrections to that address go into the address book. */
  updatesAddress: boolean;
  pickupName: string;
  pickupPhone: string;
  /** The note for each shop, by seller id. */
  notes: Partial<Record<string, string>>;
}

export const EMPTY_DRAFT: Draft = {
  email: '',
  name: '',
  line1: '',
  line2: '',
  city: '',
  region: '',
  postalCode: '',
  country: '',
  phone: '',
  rates: {},
  couponCode: '',
  paymentMethod: 'stripe',
  savesAddress: false,
  savedAddressId: '',
  updatesAddress: true,
  pickupName: '',
  pickupPhone: '',
  notes: {},
};

/** Includes empty optional fields, so that they overwrite those of the previous address. */
export function fieldsOf(address: Address): Required<Address> {
  const { name, line1, line2 = '', city, region = '', postalCode, country, phone = '' } = address;
  return { name, line1, line2, city, region, postalCode, country, phone };
}

/** Fills in the default address, unless the buyer has started typing one. */
export function withDefaultAddress(draft: Draft, saved: SavedAddress[]): Draft {
  const address = saved.find(({ isDefault }) => isDefault);
  const hasBegun = [draft.line1, draft.city, draft.postalCode].some(Boolean);
  return address && !hasBegun
    ? { ...draft, ...fieldsOf(address), savedAddressId: address.id }
    : draft;
}

/** The saved address that the fields show exactly. */
export function findUnchanged(draft: Draft, saved: SavedAddress[]): SavedAddress | undefined {
  return saved.find(
    (address) => isSameAddress(address, draft) && (address.phone ?? '') === draft.phone.trim(),
  );
}

/**
 * The saved address that the buyer is correcting. Typing another person or place over it, as for a
 * gift, is no correction and must not replace it.
 */
export function findCorrected(draft: Draft, saved: SavedAddress[]): SavedAddress | undefined {
  const address = saved.find(({ id }) => id === draft.savedAddressId);
  if (!address) return undefined;
  const changed = (['name', 'line1', 'postalCode'] as const).filter(
    (field) =>
      draft[field].trim() !== address[field] &&
      !address.problems?.some(({ path }) => path === field),
  );
  return changed.length <= 1 ? address : undefined;
}

export function isPickedUp({ sellerOrders }: Quote): boolean {
  return sellerOrders.some(({ deliveryOptions, shippingRateId }) =>
    deliveryOptions.some(({ id, kind }) => id === shippingRateId && kind === 'pickup'),
  );
}

/**
 * Includes only the fields that affect the price, so that typing a street does not request a new
 * quote.
 */
export function quoteRequest(draft: Draft, items?: WantedItem[]): NewCheckout {
  return {
    items,
    location: draft.country ? locationOf(draft) : undefined,
    shippingRateIds: Object.values(draft.rates).filter((id) => id !== undefined),
    couponCode: draft.couponCode || undefined,
    paymentMethod: draft.paymentMethod,
  };
}

/**
 * Builds the order as shown: it includes the coupon only if it was applied, and requires the quoted
 * total.
 */
export function orderRequest(draft: Draft, quote: Quote, items?: WantedItem[]): NewCheckout {
  const { name, line1, line2, city, postalCode, phone, pickupName, pickupPhone } = draft;
  const { needsAddress, needsLocation } = quote;
  const request = quoteRequest(draft, items);
  const place = locationOf(draft);
  const address = {
    name,
    line1,
    line2: line2 || undefined,
    city,
    postalCode,
    ...place,
    phone: phone || undefined,
  };
  const notes = quote.sellerOrders
    .map(({ sellerId }) => ({ sellerId, text: draft.notes[sellerId] ?? '' }))
    .filter(({ text }) => text !== '');
  return {
    ...request,
    shippingAddress: needsAddress ? address : undefined,
    location: needsAddress ? undefined : needsLocation ? place : request.location,
    pickupContact: isPickedUp(quote) ? { name: pickupName, phone: pickupPhone } : undefined,
    notes,
    couponCode: quote.couponCode ?? undefined,
    expectedTotal: quote.total,
  };
}

/** Drops choices that the quote does not offer, such as a shipping rate for another country. */
export function dropUnavailableChoices(draft: Draft, quote: Quote): Draft {
  const offered = quote.sellerOrders.flatMap((sellerOrder) =>
    sellerOrder.deliveryOptions.map(({ id }) => id),
  );
  const rates = Object.entries(draft.rates).filter(([, id]) => id && offered.includes(id));
  const isMethodOffered = quote.paymentMethods.includes(draft.paymentMethod);
  return {
    ...draft,
    rates: Object.fromEntries(rates),
    paymentMethod: isMethodOffered ? draft.paymentMethod : 'stripe',
  };
}

function locationOf({ country, region }: Draft): Pick<Address, 'country' | 'region'> {
  return { country, region: region.trim() || undefined };
}
