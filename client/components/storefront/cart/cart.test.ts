import type { Cart, CartItem } from '@markethall/shared';
import { format, translatorFor } from '@/test/in-english';
import { isUnsaved, withChange, withoutLine, withReplacement } from './cart-lines';
import { createCartStore } from './cart-store';
import { describeProblem } from './describe-problem';

function line(id: string, shop: string, rest: Partial<CartItem> = {}): CartItem {
  const names = { variantId: `variant-${id}`, productSlug: id, title: id, variantTitle: null };
  const state = { stock: null, previousPrice: null, problem: null, alternatives: [], image: null };
  return {
    id,
    ...names,
    ...state,
    shop: { id: shop, slug: shop, name: shop },
    unitPrice: 100,
    quantity: 1,
    ...rest,
  };
}

function cartOf(...items: CartItem[]): Cart {
  return { currency: 'usd', items, savedForLater: [], subtotal: 0 };
}

describe('optimistic cart updates', () => {
  test('a line saved for later leaves the subtotal, and returns to its original position', () => {
    const cart = cartOf(line('a', 'north'), line('c', 'north'), line('b', 'south'));
    const saved = withChange(cart, 'a', { savedForLater: true });
    expect(saved).toMatchObject({ subtotal: 200, savedForLater: [{ id: 'a' }] });
    expect(withChange(saved, 'a', { savedForLater: false }).items).toEqual(cart.items);
  });

  test('a changed price must still be accepted after reducing the quantity to the stock left', () => {
    const short = line('a', 'north', {
      problem: 'unavailable',
      quantity: 5,
      stock: 2,
      previousPrice: 80,
    });
    const fewer = withChange(cartOf(short), 'a', { quantity: 2 });
    expect(fewer.items[0]?.problem).toBe('price_changed');
    expect(withChange(fewer, 'a', { unitPrice: 100 }).items[0]?.problem).toBeNull();
  });

  test('a replacement becomes a new line, or merges with a line of the same variant', () => {
    const [gone, offer] = [line('a', 'north', { quantity: 2 }), line('b', 'south')];
    expect(withReplacement(cartOf(gone), gone, offer).items.map(isUnsaved)).toEqual([true]);
    expect(withReplacement(cartOf(gone, offer), gone, offer).items).toEqual([
      { ...offer, quantity: 3 },
    ]);
  });
});

test.each([
  [0, 'This item is sold out.', 'Save for later'],
  [2, 'Only 2 left in stock.', 'Change quantity to 2'],
  [null, 'This shop isn’t accepting orders right now.', 'Save for later'],
])('explains an unavailable line with a stock of %s', (stock, text, label) => {
  const short = line('a', 'north', { problem: 'unavailable', quantity: 3, stock });
  expect(describeProblem(short, 'usd', translatorFor('cart.line'), format)).toMatchObject({
    text,
    fixes: [{ label }, { label: 'Remove' }],
  });
});

test('rolls back a failed edit, and keeps showing the next one while it is pending', async () => {
  const store = createCartStore(cartOf(line('a', 'north'), line('b', 'north')));
  const shown = (): string[] | undefined => store.read().cart?.items.map(({ id }) => id);
  let answer = (cart: Cart): void => void cart;
  const late = new Promise<Cart>((resolve) => (answer = resolve));

  const first = store.edit({
    send: () => Promise.reject(new Error('Refused')),
    preview: (cart) => withoutLine(cart, 'a'),
  });
  const second = store.edit({ send: () => late, preview: (cart) => withoutLine(cart, 'b') });
  expect(shown()).toEqual([]);
  await expect(first).rejects.toThrow('Refused');
  expect(shown()).toEqual(['a']);
  answer(cartOf(line('a', 'north'), line('c', 'south')));
  await second;
  expect(shown()).toEqual(['a', 'c']);
});
