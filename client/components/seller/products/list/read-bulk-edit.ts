import type { BulkEdit, PriceChange, ProductStatus } from '@markethall/shared';
import { splitWords } from '@/components/staff/fields/split-words';
import { invalidFields } from '../../../../lib/api/errors';
import { say } from '../../../../lib/i18n/say';
import type { TypedValues } from '../../../../lib/typed-values';

const STATUSES: ProductStatus[] = ['active', 'draft', 'archived'];
const MOST_PERCENT = { raise: 1000, lower: 100 };

export type BulkChange = Omit<BulkEdit, 'productIds'>;

/** Fields that the seller did not change are undefined. */
export function readBulkEdit(values: TypedValues): BulkChange {
  const tagsIn = (name: string): string[] | undefined =>
    values.text(name) ? splitWords(values.text(name)) : undefined;

  return {
    status: STATUSES.find((status) => status === values.text('status')),
    category: readCategory(values),
    addTags: tagsIn('addTags'),
    removeTags: tagsIn('removeTags'),
    price: readPrice(values),
    stock: readStock(values),
  };
}

function readCategory(values: TypedValues): string | null | undefined {
  const action = values.text('categoryAction');
  if (action === 'set') return values.required('category');
  return action === 'clear' ? null : undefined;
}

function readPrice(values: TypedValues): PriceChange | undefined {
  const action = values.text('priceAction');
  if (action === 'set') return { to: values.money('price') };
  if (action !== 'raise' && action !== 'lower') return undefined;

  const percent = values.percent('price');
  const most = MOST_PERCENT[action];
  if (percent > most || Number(percent.toFixed(2)) !== percent) {
    const message = say('products.checks.percentage', { most });
    throw invalidFields([{ path: 'price', message }]);
  }
  return { byPercent: action === 'raise' ? percent : -percent };
}

function readStock(values: TypedValues): number | null | undefined {
  const action = values.text('stockAction');
  if (action !== 'set') return action === 'clear' ? null : undefined;
  if (/^\d{1,15}$/.test(values.text('stock'))) return Number(values.text('stock'));
  throw invalidFields([{ path: 'stock', message: say('products.checks.whole') }]);
}
