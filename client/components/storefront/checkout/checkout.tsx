'use client';

import type { SavedAddress } from '@markethall/shared';
import type { ReactNode } from 'react';
import { EmptyCart } from '@/components/storefront/cart/empty-cart';
import { ErrorState } from '@/components/ui/async';
import { Card } from '@/components/ui/card';
import { LoadingRows } from '@/components/ui/states';
import { WithAside } from '@/components/ui/with-aside';
import { useHydrated } from '@/lib/use-hydrated';
import { CheckoutForm, type CheckoutProps } from './checkout-form';
import { useCheckout } from './use-checkout';
import { useSavedAddresses } from './use-saved-addresses';

/** Renders only in the browser, because the form starts from a draft in session storage. */
export function Checkout(props: CheckoutProps): ReactNode {
  const addresses = useSavedAddresses();
  return useHydrated() && addresses ? (
    <PricedCheckout {...props} addresses={addresses} />
  ) : (
    <Loading />
  );
}

function PricedCheckout({
  addresses,
  ...props
}: CheckoutProps & { addresses: SavedAddress[] }): ReactNode {
  const { quote, error, reprice, ...state } = useCheckout(addresses, props);
  if (quote?.problems.some(({ code }) => code === 'cart_empty')) return <EmptyCart />;
  if (quote) return <CheckoutForm {...props} {...{ error, reprice }} state={{ ...state, quote }} />;
  if (!error) return <Loading />;
  return (
    <Card>
      <ErrorState error={error} retry={() => Promise.resolve(reprice())} />
    </Card>
  );
}

function Loading(): ReactNode {
  const card = (rows: number): ReactNode => (
    <Card>
      <LoadingRows rows={rows} />
    </Card>
  );
  return <WithAside aside={card(4)}>{card(8)}</WithAside>;
}
