'use client';

import type { Cart, CartItem } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { ShopHeading } from '@/components/sales/orders/shop-heading';
import { ErrorState } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card, Panel } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { PageTitle } from '@/components/ui/page-title';
import { LoadingRows } from '@/components/ui/states';
import { WithAside } from '@/components/ui/with-aside';
import { useHydrated } from '@/lib/use-hydrated';
import { useCart } from './cart-context';
import { CartLine } from './cart-line';
import { byShop, countOf } from './cart-lines';
import { CartSummary } from './cart-summary';
import { EmptyCart } from './empty-cart';
import { useCartActions } from './use-cart-actions';

export function CartView(): ReactNode {
  const t = useTranslations('cart');
  const { cart, reload } = useCart();
  const [error, setError] = useState<unknown>();

  // Prices and stock may have changed while the buyer was browsing.
  useEffect(() => void reload().then(setError), [reload]);

  return (
    // Disabled until hydration, so that no click is lost.
    <fieldset disabled={!useHydrated()} className="mx-auto max-w-5xl min-w-0 space-y-7">
      <div className="flex items-end justify-between gap-4">
        <div>
          <PageTitle>{t('title')}</PageTitle>
          {cart && cart.items.length > 0 && (
            <p className="mt-2 text-muted">
              {t('contents', { count: countOf(cart.items), shops: byShop(cart.items).length })}
            </p>
          )}
        </div>
        {cart && cart.items.length > 0 && <ClearCart />}
      </div>
      {cart ? (
        <Contents cart={cart} />
      ) : (
        <Card>{error ? <ErrorState error={error} retry={reload} /> : <LoadingRows />}</Card>
      )}
    </fieldset>
  );
}

function Contents({ cart }: { cart: Cart }): ReactNode {
  const t = useTranslations('cart');
  const list = (lines: CartItem[], isSaved = false): ReactNode => (
    <ul className="divide-y">
      {lines.map((line) => (
        <CartLine key={line.id} line={line} currency={cart.currency} isSaved={isSaved} />
      ))}
    </ul>
  );

  return (
    <>
      {cart.items.length === 0 ? (
        <EmptyCart />
      ) : (
        <WithAside aside={<CartSummary cart={cart} />}>
          {byShop(cart.items).map(({ shop, items }) => (
            <Card key={shop.id} role="region" aria-label={shop.name}>
              <ShopHeading shop={shop} />
              {list(items)}
            </Card>
          ))}
        </WithAside>
      )}
      {cart.savedForLater.length > 0 && (
        <section aria-label={t('saved')} className={cart.items.length > 0 ? 'lg:mr-104' : ''}>
          <Panel title={t('saved')} flush>
            {list(cart.savedForLater, true)}
          </Panel>
        </section>
      )}
    </>
  );
}

function ClearCart(): ReactNode {
  const t = useTranslations('cart');
  const { clear } = useCartActions();
  return (
    <ConfirmDialog
      title={t('clear.title')}
      description={t('clear.description')}
      confirmLabel={t('clear.confirm')}
      cancelLabel={t('clear.cancel')}
      action={() => Promise.resolve(clear())}
    >
      <Button variant="ghost" size="sm">
        {t('clear.confirm')}
      </Button>
    </ConfirmDialog>
  );
}
