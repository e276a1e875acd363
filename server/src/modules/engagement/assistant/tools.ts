import { type ChatEvent, MAX_MESSAGE_LENGTH, MAX_QUANTITY, text } from '@markethall/shared';
import { buyerFeeTermsOf, type FeeTerms } from '@markethall/shared/money';
import { tool, type ToolSet } from 'ai';
import { z } from 'zod';
import type { Deps } from '../../../infra/deps';
import { AppError, notFound, withoutQueryParameters } from '../../../infra/errors';
import {
  canBeSold,
  findOffers,
  getProductOnSale,
  getShop,
  searchProducts,
  toListing,
} from '../../catalogue';
import { readSettings } from '../../core';
import {
  listBuyerOrders,
  problemOf,
  readCart,
  readShopperContext,
  type Shopper,
} from '../../orders';
import { describeCard, describeCart, describeOrder, describeProduct } from './describe';

const PRODUCTS_SHOWN = 6;
const ORDERS_SHOWN = 10;
/** Needed as well as the step limit, because a model can call many tools in one step. */
const MAX_CALLS = 12;

const SHOWN = 'The buyer now sees this, and decides. Nothing has happened yet.';

type Show = (card: ChatEvent) => void;

/**
 * The tools are read-only, and see only what this shopper can see on the site. None takes a user
 * id, so the model cannot ask for someone else's data.
 */
export function toolsFor(deps: Deps, shopper: Shopper, show: Show): ToolSet {
  const { db } = deps;
  const define = toolMaker(deps);
  const buyerFee = async (): Promise<FeeTerms | null> => buyerFeeTermsOf(await readSettings(db));
  const ownOrders = async (): ReturnType<typeof listBuyerOrders> =>
    shopper.user
      ? listBuyerOrders(deps, shopper.user.id, { limit: ORDERS_SHOWN })
      : { data: [], nextCursor: null };

  return {
    search_products: define(
      'Search the catalogue by a few keywords.',
      z.object({
        keywords: text(200),
        sort: z.enum(['relevance', 'price_asc', 'price_desc']).optional(),
      }),
      async ({ keywords, sort }) => {
        const { data } = await searchProducts(deps, { q: keywords, sort, limit: PRODUCTS_SHOWN });
        if (data.length > 0) show({ type: 'products', products: data });
        return data.map(describeCard);
      },
    ),

    get_product: define(
      "A product's description and variants, and its shop's policies.",
      z.object({ slug: text(300) }),
      async ({ slug }) => {
        const product = await getProductOnSale(deps, slug);
        return describeProduct(product, await getShop(db, product.shop.id), await buyerFee());
      },
    ),

    view_cart: define("What is in the buyer's cart.", z.object({}), async () =>
      describeCart(await readCart(deps, shopper), await buyerFee()),
    ),

    ...(shopper.user && {
      list_my_orders: define(
        "The buyer's latest orders, with their tracking.",
        z.object({}),
        async () => (await ownOrders()).data.map(describeOrder),
      ),
    }),

    propose_cart_change: define(
      'Propose how many of a variant the cart should hold; 0 takes it out.',
      z.object({ variantId: text(64), quantity: z.int().min(0).max(MAX_QUANTITY) }),
      async ({ variantId, quantity }) => {
        const offer = (await findOffers(db, [variantId])).get(variantId);
        if (!offer || !canBeSold(offer)) throw notFound('variant');
        if (offer.variant.interval)
          return { problem: "A subscription is bought on its product's page." };
        const problem =
          quantity > 0 && problemOf(offer, { quantity }, await readShopperContext(db, shopper));
        if (problem) return { problem };
        show({ type: 'cart_proposal', proposal: { ...toListing(offer), quantity } });
        return SHOWN;
      },
    ),

    hand_over_to_shop: define(
      "Draft a message from the buyer to a shop. Give a product's slug, or the sellerOrderId of an order.",
      z.object({
        draft: text(MAX_MESSAGE_LENGTH),
        slug: text(300).optional(),
        sellerOrderId: text(64).optional(),
      }),
      async ({ draft, slug = '', sellerOrderId }) => {
        if (sellerOrderId) {
          const sellerOrders = (await ownOrders()).data.flatMap(({ sellerOrders }) => sellerOrders);
          const sellerOrder = sellerOrders.find(({ id }) => id === sellerOrderId);
          if (!sellerOrder) throw notFound('order');
          show({
            type: 'hand_over',
            handOver: { shop: sellerOrder.shop, sellerOrderId: sellerOrder.id, draft },
          });
        } else {
          const { id, shop } = await getProductOnSale(deps, slug);
          show({ type: 'hand_over', handOver: { shop, productId: id, draft } });
        }
        return SHOWN;
      },
    ),
  };
}

type Define = <Input>(
  description: string,
  inputSchema: z.ZodType<Input>,
  run: (input: Input) => Promise<unknown>,
) => ToolSet[string];

/**
 * The model sees the same error messages as a user would, and never an internal error's details.
 */
function toolMaker({ log }: Deps): Define {
  let calls = 0;
  return (description, inputSchema, run) =>
    tool<unknown, unknown>({
      description,
      inputSchema,
      async execute(input) {
        calls += 1;
        if (calls > MAX_CALLS)
          return { problem: 'Too many tool calls. Answer with what you have.' };
        try {
          // The SDK has already validated the input against this schema.
          return await run(input as never);
        } catch (error) {
          if (error instanceof AppError) return { problem: error.message };
          log.error({ err: withoutQueryParameters(error) }, 'An assistant tool failed');
          return { problem: 'This is not available at the moment.' };
        }
      },
    });
}
