import type {
  Address,
  NewCheckout,
  PaymentMethod,
  Quote,
  SavedAddress,
  WantedItem,
} from '@markethall/shared';

/** What the buyer has typed and chosen. */
export interface Draft extends Required<Address> {
  email: string;
  /** The rate chosen, by the shop's id. */
  rates: Partial<Record<string, string>>;
  couponCode: string;
  paymentMethod: PaymentMethod;
  /** Whether the address goes into the buyer's address book. */
  savesAddress: boolean;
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
  rates: {},
  couponCode: '',
  paymentMethod: 'stripe',
  savesAddress: false,
};

/** Every field of an address, so that nothing of the one before it stays. */
export function fieldsOf(address: Address): Required<Address> {
  const { name, line1, line2 = '', city, region = '', postalCode, country } = address;
  return { name, line1, line2, city, region, postalCode, country };
}

/** The default address fills a form in which the buyer has not begun one. */
export function withDefaultAddress(draft: Draft, saved: SavedAddress[]): Draft {
  const address = saved.find(({ isDefault }) => isDefault);
  const hasBegun = [draft.line1, draft.city, draft.postalCode].some(Boolean);
  return address && !hasBegun ? { ...draft, ...fieldsOf(address) } : draft;
}

/** Only what decides the price, so that typing a street asks for no new one. */
export function quoteRequest(draft: Draft, items?: WantedItem[]): NewCheckout {
  return {
    items,
    location: draft.country ? locationOf(draft) : undefined,
    shippingRateIds: Object.values(draft.rates).filter((id) => id !== undefined),
    couponCode: draft.couponCode || undefined,
    paymentMethod: draft.paymentMethod,
  };
}

/** The order as it is shown: with the coupon only if that was applied, and for that total alone. */
export function orderRequest(draft: Draft, quote: Quote, items?: WantedItem[]): NewCheckout {
  const { name, line1, line2, city, postalCode } = draft;
  const { needsAddress, needsLocation } = quote;
  const request = quoteRequest(draft, items);
  const place = locationOf(draft);
  const address = { name, line1, line2: line2 || undefined, city, postalCode, ...place };
  return {
    ...request,
    shippingAddress: needsAddress ? address : undefined,
    location: needsAddress ? undefined : needsLocation ? place : request.location,
    couponCode: quote.couponCode ?? undefined,
    expectedTotal: quote.total,
  };
}

/** Drops the choices that this order does not offer, such as a rate for another country. */
export function withinOffer(draft: Draft, quote: Quote): Draft {
  const offered = quote.sellerOrders.flatMap((part) => part.deliveryOptions.map(({ id }) => id));
  const rates = Object.entries(draft.rates).filter(([, id]) => id && offered.includes(id));
  const canPaySo = quote.paymentMethods.includes(draft.paymentMethod);
  return {
    ...draft,
    rates: Object.fromEntries(rates),
    paymentMethod: canPaySo ? draft.paymentMethod : 'stripe',
    couponCode: quote.recurringTotal === null ? draft.couponCode : '',
  };
}

function locationOf({ country, region }: Draft): Pick<Address, 'country' | 'region'> {
  return { country, region: region.trim() || undefined };
}
