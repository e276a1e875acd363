// Everything here is sent to the model provider. It must not include a buyer's name, email address
// or postal address.
import type { Cart, Order, Product, ProductCard, ShopDetails } from '@markethall/shared';
import { feeOn, type FeeTerms } from '@markethall/shared/money';
import { shorten } from '../../../infra/text';
import { readerFormat } from '../../../infra/words';

const MAX_TEXT_LENGTH = 1500;
const MAX_ROWS = 40;

/** Formatted as text, because a model would misread minor units. */
function money(amount: number, currency: string): string {
  return readerFormat().money(amount, currency);
}

/** Undefined, and so left out, if there is no fee. */
function serviceFee(
  subtotal: number,
  terms: FeeTerms | null,
  currency: string,
): string | undefined {
  return terms && subtotal > 0 ? money(feeOn(subtotal, terms, currency), currency) : undefined;
}

export function describeCard(card: ProductCard): object {
  const { slug, title, interval, soldOut, shop } = card;
  const price = money(card.price, card.currency);
  return {
    slug,
    title,
    [card.priceVaries ? 'priceFrom' : 'price']: price,
    interval,
    soldOut,
    shop: shop.name,
  };
}

export function describeProduct(
  product: Product,
  shop: ShopDetails,
  buyerFee: FeeTerms | null,
): object {
  const { slug, title, kind, rating, currency } = product;
  return {
    slug,
    title,
    kind,
    rating,
    description: shorten(product.description, MAX_TEXT_LENGTH),
    variants: product.variants.slice(0, MAX_ROWS).map((variant) => ({
      variantId: variant.id,
      title: variant.title,
      price: money(variant.price, currency),
      serviceFeeIfBoughtAlone: serviceFee(
        variant.price,
        variant.interval ? null : buyerFee,
        currency,
      ),
      interval: variant.interval,
      stock: variant.stock ?? 'plenty',
    })),
    shop: {
      name: shop.name,
      isOnHoliday: shop.isOnHoliday,
      shippingPolicy: shorten(shop.shippingPolicy, MAX_TEXT_LENGTH),
      returnsPolicy: shorten(shop.returnsPolicy, MAX_TEXT_LENGTH),
    },
  };
}

export function describeCart(
  { items, subtotal, currency }: Cart,
  buyerFee: FeeTerms | null,
): object {
  return {
    items: items
      .slice(0, MAX_ROWS)
      .map(({ variantId, title, variantTitle, quantity, unitPrice, problem }) => ({
        variantId,
        title,
        variantTitle,
        quantity,
        unitPrice: money(unitPrice, currency),
        problem,
      })),
    subtotal: money(subtotal, currency),
    serviceFee: serviceFee(subtotal, buyerFee, currency),
  };
}

export function describeOrder({ number, createdAt, currency, sellerOrders }: Order): object {
  return {
    number,
    placedAt: createdAt,
    sellerOrders: sellerOrders.map(
      ({ id, shop, status, fulfilment, tracking, total, refunded, items }) => ({
        sellerOrderId: id,
        shop: shop.name,
        payment: status,
        fulfilment,
        tracking,
        total: money(total, currency),
        refunded: money(refunded, currency),
        items: items.slice(0, MAX_ROWS).map(({ title, quantity }) => ({ title, quantity })),
      }),
    ),
  };
}
