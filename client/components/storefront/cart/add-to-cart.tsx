'use client';

import type { NewCartItem } from '@markethall/shared';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import type { ButtonStyle } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { callApi } from '@/lib/api/browser';
import { useHydrated } from '@/lib/use-hydrated';
import { useCart } from './cart-context';

interface AddToCartProps extends ButtonStyle {
  item: NewCartItem;
  'aria-label'?: string;
}

export function AddToCart({ item, ...button }: AddToCartProps): ReactNode {
  const t = useTranslations('cart.add');
  const { edit } = useCart();
  return (
    <ActionButton
      disabled={!useHydrated()}
      action={() => edit({ send: () => callApi('POST /cart/items', { body: item }) })}
      {...button}
    >
      {t('button')}
    </ActionButton>
  );
}

/** Shows how many of this variant are in the cart, both after adding it and on later visits. */
export function InCart({ variantId }: { variantId: string }): ReactNode {
  const t = useTranslations('cart.add');
  const line = useCart().cart?.items.find((item) => item.variantId === variantId);
  return (
    <div aria-live="polite">
      {line && (
        <p
          key={line.quantity}
          className="mt-3 flex animate-rise items-center gap-2 rounded-xl bg-accent-soft px-4 py-3 text-sm font-medium"
        >
          <Check className="size-4 text-accent" strokeWidth={2.5} />
          <span className="flex-1">{t('inCart', { count: line.quantity })}</span>
          <Link href="/cart" className="text-link">
            {t('view')}
          </Link>
        </p>
      )}
    </div>
  );
}
