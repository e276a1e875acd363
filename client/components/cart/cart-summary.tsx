import type { Cart } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { ArrowRight, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { count } from '@/lib/words';
import { byShop, subtotalOf } from './cart-lines';

export function CartSummary({ cart }: { cart: Cart }): ReactNode {
  const { currency } = cart;
  const troubled = cart.items.filter(({ problem }) => problem).length;

  return (
    <Panel title="Summary">
      <dl className="space-y-2.5 text-sm *:flex *:justify-between *:gap-4 [&_dd]:whitespace-nowrap [&_dd]:tabular-nums">
        {byShop(cart.items).map(({ shop, items }) => (
          <div key={shop.id}>
            <dt className="text-muted">{shop.name}</dt>
            <dd>{formatMoney(subtotalOf(items), currency)}</dd>
          </div>
        ))}
        <div aria-live="polite" aria-atomic className="border-t pt-3 text-base font-semibold">
          <dt>Subtotal</dt>
          <dd>{formatMoney(cart.subtotal, currency)}</dd>
        </div>
      </dl>
      <p className="text-[13px] text-muted">Shipping, tax and coupons come at checkout.</p>
      {troubled > 0 ? (
        <>
          <Notice tone="warn">
            {count(troubled, 'item')} {troubled === 1 ? 'needs' : 'need'} your attention first.
          </Notice>
          <Button size="lg" className="w-full" disabled>
            Go to checkout
          </Button>
        </>
      ) : (
        <ButtonLink href="/checkout" size="lg" className="w-full">
          Go to checkout <ArrowRight />
        </ButtonLink>
      )}
      <p className="text-center text-[13px] text-muted">
        <Lock className="mr-1.5 inline size-3.5 align-[-2px]" />
        All your shops in one checkout
      </p>
    </Panel>
  );
}
