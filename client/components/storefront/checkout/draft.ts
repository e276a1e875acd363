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
  /** The selected shipping rate's id, by seller id. */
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

/** Includes empty optional fields, so that they overwrite those of the previous address. */
export function fieldsOf(address: Address): Required<Address> {
  const { name, line1, line2 = '', city, region = '', postalCode, country } = address;
  return { name, line1, line2, city, region, postalCode, country };
}

/** Fills in the default address, unless the buyer has started typing one. */
export function withDefaultAddress(draft: Draft, saved: SavedAddress[]): Draft {
  const address = saved.find(({ isDefault }) => isDefault);
  const hasBegun = [draft.line1, draft.city, draft.postalCode].some(Boolean);
  return address && !hasBegun ? { ...draft, ...fieldsOf(address) } : draft;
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
    couponCode: quote.recurringTotal === null ? draft.couponCode : '',
  };
}

function locationOf({ country, region }: Draft): Pick<Address, 'country' | 'region'> {
  return { country, region: region.trim() || undefined };
}
