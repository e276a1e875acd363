import type { CartItem, CartItemChange } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';

interface Fix {
  label: string;
  /** Null removes the line. */
  change: CartItemChange | null;
}

export interface Trouble {
  text: string;
  fixes: Fix[];
}

const REMOVE: Fix = { label: 'Remove', change: null };
const SAVE: Fix = { label: 'Save for later', change: { savedForLater: true } };

export function describeProblem(line: CartItem, currency: string): Trouble | null {
  switch (line.problem) {
    case null:
      return null;
    case 'not_found':
      return { text: 'This is no longer on sale.', fixes: [REMOVE] };
    case 'own_item':
      return { text: 'This is from your own shop, so you cannot buy it.', fixes: [REMOVE] };
    case 'unavailable':
      return describeShortage(line);
    case 'price_changed':
      return describeNewPrice(line, currency);
  }
}

function describeShortage({ stock, quantity }: CartItem): Trouble {
  if (stock === null || stock >= quantity)
    return { text: 'This shop cannot take orders at present.', fixes: [SAVE, REMOVE] };
  if (stock <= 0) return { text: 'This is sold out.', fixes: [SAVE, REMOVE] };
  return {
    text: `Only ${stock} ${stock === 1 ? 'is' : 'are'} left.`,
    fixes: [{ label: `Take ${stock}`, change: { quantity: stock } }, REMOVE],
  };
}

function describeNewPrice({ previousPrice, unitPrice }: CartItem, currency: string): Trouble {
  const before = previousPrice ?? unitPrice;
  const [from, to] = [before, unitPrice].map((amount) => formatMoney(amount, currency));
  return {
    text: `The price went ${unitPrice > before ? 'up' : 'down'} from ${from} to ${to}.`,
    fixes: [{ label: 'Accept the new price', change: { unitPrice } }, REMOVE],
  };
}
