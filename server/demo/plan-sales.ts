import type { Product, Variant } from '@markethall/shared';
import { after, DAY, HOUR } from '../src/infra/time';
import { DEMO_BUYERS, type DemoBuyer } from './people';

export const DAYS_OF_TRADE = 90;
const PURCHASES = 150;

export interface PlannedSale {
  at: Date;
  buyer: DemoBuyer;
  variant: Variant;
  quantity: number;
}

/** The same made-up sales every time, oldest first. Trade grows, and the first shop does best. */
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
  for (let count = 0; count < PURCHASES; count += 1) {
    const variant = pick(pick(pick(shelves, 2) ?? [])?.variants ?? []);
    const buyer = pick(DEMO_BUYERS);
    const quantity = random() < 0.2 ? 2 : 1;
    const stock = left.get(variant?.id ?? '') ?? 0;
    if (!variant || !buyer || variant.interval || stock <= quantity) continue;
    left.set(variant.id, stock - quantity);
    sales.push({ at: daysAgo(random() ** 1.6 * (DAYS_OF_TRADE - 1)), buyer, variant, quantity });
  }

  const monthly = shelves
    .flat()
    .flatMap(({ variants }) => variants.find(({ interval }) => interval === 'month') ?? []);
  for (const [index, buyer] of DEMO_BUYERS.entries()) {
    // The buyer whom visitors sign in as gets the second plan, leaving them the first shop's trial.
    const variant = index % 3 === 1 ? monthly[0] : monthly[(index + 1) % monthly.length];
    if (variant) sales.push({ at: daysAgo(80 - index * 9), buyer, variant, quantity: 1 });
  }
  return sales.sort((a, b) => a.at.getTime() - b.at.getTime());
}

/** Park and Miller's generator. */
function seededRandom(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = seed;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}
