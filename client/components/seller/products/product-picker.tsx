import type { Product } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Async } from '@/components/ui/async';
import { Input } from '@/components/ui/controls';
import { Thumbnail } from '@/components/ui/responsive-image';
import { LoadingRows } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';

/** Searches the shop's active products. */
export function ProductPicker({ onPick }: { onPick: (product: Product) => void }): ReactNode {
  const t = useTranslations('products.picker');
  const [typed, setTyped] = useState('');
  const found = useApi(
    'GET /sellers/:sellerId/products',
    { params: useShopParams(), query: { q: typed.trim(), status: 'active', limit: 4 } },
    { keepPreviousData: true },
  );

  return (
    <div className="space-y-1.5">
      <Input
        type="search"
        aria-label={t('label')}
        placeholder={t('label')}
        maxLength={200}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        // Enter would otherwise submit the surrounding form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Async of={found} loading={<LoadingRows rows={2} />}>
        {({ data }) =>
          data.length === 0 ? (
            <p className="py-3 text-sm text-muted">{t('none')}</p>
          ) : (
            <ul aria-label={t('found')}>
              {data.map((product) => (
                <li key={product.id}>
                  <button
                    type="button"
                    className="flex w-full items-center gap-3 rounded-lg p-1.5 text-left text-sm hover:bg-sunken"
                    onClick={() => onPick(product)}
                  >
                    <Thumbnail image={product.images[0]} />
                    <span className="line-clamp-2">{product.title}</span>
                  </button>
                </li>
              ))}
            </ul>
          )
        }
      </Async>
    </div>
  );
}

interface PickedProductProps {
  product: Product;
  button: ReactNode;
  /** Fields shown under the title. */
  children?: ReactNode;
}

export function PickedProduct({ product, button, children }: PickedProductProps): ReactNode {
  return (
    <div className="space-y-2 rounded-xl border p-2 text-sm">
      <div className="flex items-center gap-3">
        <Thumbnail image={product.images[0]} />
        <span className="line-clamp-2 min-w-0 flex-1 font-medium">{product.title}</span>
        {button}
      </div>
      {children && <div className="flex items-center justify-end gap-2">{children}</div>}
    </div>
  );
}
