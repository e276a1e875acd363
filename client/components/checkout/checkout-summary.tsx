import type { Quote } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { ItemLine } from '@/components/orders/item-line';
import { PartCharges } from '@/components/orders/part-charges';
import { TotalsList } from '@/components/orders/totals-list';
import { Panel } from '@/components/ui/card';
import { count } from '@/lib/words';
import { CouponField } from './coupon-field';
import type { CheckoutState } from './use-checkout';

export function CheckoutSummary(props: CheckoutState & { children: ReactNode }): ReactNode {
  const { children, ...state } = props;
  const { quote, isPricing } = state;
  const { currency, sellerOrders, recurringTotal } = quote;
  const first = sellerOrders[0]?.items[0];
  const isShared = sellerOrders.length > 1;

  return (
    <Panel title="Your order" flush>
      <div className="divide-y *:space-y-4 *:px-4 *:py-5 sm:*:px-6">
        {sellerOrders.map((part) => (
          <section key={part.sellerId} aria-label={part.shop.name}>
            <div className="flex justify-between gap-4 text-sm font-medium">
              <h3>{part.shop.name}</h3>
              {isShared && (
                <p className="whitespace-nowrap tabular-nums">
                  {formatMoney(part.total, currency)}
                </p>
              )}
            </div>
            {part.items.map((item) => (
              <ItemLine key={item.variantId} item={item} currency={currency} compact />
            ))}
            {isShared && <PartCharges part={part} currency={currency} />}
          </section>
        ))}
        <div>
          {recurringTotal === null && <CouponField {...state} />}
          <div role="group" aria-label="Totals" aria-live="polite" aria-busy={isPricing}>
            <TotalsList
              totals={quote}
              currency={currency}
              isTrial={Boolean(first?.trialDays)}
              totalLabel={recurringTotal === null ? 'Total' : 'Due today'}
            />
            <p className="mt-2 text-[13px] text-muted empty:hidden">{stillOpen(state)}</p>
          </div>
          <Renewal quote={quote} />
          {children}
        </div>
      </div>
    </Panel>
  );
}

/** Why the total may yet change. */
function stillOpen({ draft, quote }: CheckoutState): string | null {
  if (quote.needsLocation && !draft.country) return 'Choose your country for the final total.';
  const lacksRegion = quote.problems.some(({ path }) => path === 'location.region');
  return lacksRegion ? 'Tax may be added once you give your state or region.' : null;
}

function Renewal({
  quote: { sellerOrders, recurringTotal, currency },
}: {
  quote: Quote;
}): ReactNode {
  const item = sellerOrders[0]?.items[0];
  if (!item || recurringTotal === null) return null;
  return (
    <p className="text-[13px] text-muted">
      {item.trialDays ? `After ${count(item.trialDays, 'day')},` : 'Then'}{' '}
      {formatMoney(recurringTotal, currency)} every {item.interval}, until you cancel.
    </p>
  );
}
