import type { Product, WantedItem } from '@markethall/shared';
import { after, DAY, HOUR } from '../src/infra/time';
import { DEMO_BUYERS, type DemoBuyer } from './people';
import { WELCOME_COUPON } from './set-terms';

export const DAYS_OF_TRADE = 90;
const PURCHASES = 110;

export interface PlannedSale {
  at: Date;
  buyer: DemoBuyer;
  items: WantedItem[];
  couponCode?: string;
}

/** Plans the same sales on every run, oldest first. Volume grows, and the first shop sells most. */
export function planSales(shelves: Product[][], now: Date): PlannedSale[] {
  const random = seededRandom(7);
  const pick = <Item>(items: Item[], skew = 1): Item | undefined =>
    items[Math.floor(random() ** skew * items.length)];
  const daysAgo = (days: number): Date => after(now, -HOUR - days * DAY);
  const sales: PlannedSale[] = [];

  const left = new Map(
    shelves
      .flat()
      .flatMap(({ variants }) => variants.map(({ id, stock }) => [id, stock ?? Infinity])),
  );
  function pickItem(): WantedItem[] {
    const variant = pick(pick(pick(shelves, 2) ?? [])?.variants ?? []);
    const quantity = random() < 0.2 ? 2 : 1;
    const stock = left.get(variant?.id ?? '') ?? 0;
    if (!variant || variant.interval || stock <= quantity) return [];
    left.set(variant.id, stock - quantity);
    return [{ variantId: variant.id, quantity }];
  }

  for (let count = 0; count < PURCHASES; count += 1) {
    const items = Array.from({ length: random() < 0.4 ? 2 : 1 }, pickItem).flat();
    const buyer = pick(DEMO_BUYERS);
    const couponCode = random() < 0.12 ? WELCOME_COUPON : undefined;
    const at = daysAgo(random() ** 1.6 * (DAYS_OF_TRADE - 1));
    if (buyer && items.length > 0) sales.push({ at, buyer, items, couponCode });
  }

  // The demo buyer has a parcel on its way, so that visitors can try confirming receipt.
  const plentiful = shelves[0]
    ?.flatMap(({ variants }) => variants)
    .find(({ id, interval }) => !interval && (left.get(id) ?? 0) > 1);
  if (plentiful)
    sales.push({
      at: daysAgo(3),
      buyer: DEMO_BUYERS[0],
      items: [{ variantId: plentiful.id, quantity: 1 }],
    });

  const monthly = shelves
    .flat()
    .flatMap(({ variants }) => variants.find(({ interval }) => interval === 'month') ?? []);
  for (const [index, buyer] of DEMO_BUYERS.entries()) {
    // The demo buyer subscribes to the second plan, so visitors can still try the first shop's
    // trial.
    const variant = index % 3 === 1 ? monthly[0] : monthly[(index + 1) % monthly.length];
    if (variant)
      sales.push({
        at: daysAgo(80 - index * 9),
        buyer,
        items: [{ variantId: variant.id, quantity: 1 }],
      });
  }
  return sales.sort((a, b) => a.at.getTime() - b.at.getTime());
}

/** Park and Miller's generator. */
function seededRandom(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}
