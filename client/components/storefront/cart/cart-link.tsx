'use client';

import { ShoppingBag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { useCart } from './cart-context';
import { countOf } from './cart-lines';

export function CartLink(): ReactNode {
  const t = useTranslations('cart');
  const items = countOf(useCart().cart?.items ?? []);
  return (
    <Link
      href="/cart"
      aria-label={items > 99 ? t('linkToMany') : t('link', { count: items })}
      className="relative grid size-10 shrink-0 place-items-center rounded-full transition hover:bg-sunken"
    >
      <ShoppingBag className="size-[22px]" strokeWidth={1.75} />
      {items > 0 && (
        <span
          key={items}
          className="absolute -top-0.5 -right-0.5 grid h-5 min-w-5 animate-rise place-items-center rounded-full bg-accent px-1 text-[11px] font-semibold whitespace-nowrap text-on-accent tabular-nums ring-2 ring-canvas"
        >
          {items > 99 ? '99+' : items}
        </span>
      )}
    </Link>
  );
}
