import type { CartItem } from '@markethall/shared';
import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { useFormat } from '@/lib/i18n/format';
import { describeProblem } from './describe-problem';
import { useCartActions } from './use-cart-actions';

/** Explains why a line cannot be bought, and offers ways to fix it. */
export function LineProblem({ line, currency }: { line: CartItem; currency: string }): ReactNode {
  const t = useTranslations('cart.line');
  const format = useFormat();
  const { change, remove, replace } = useCartActions();
  const problem = describeProblem(line, currency, t, format);
  if (!problem) return null;

  return (
    <div className="mt-4 overflow-hidden rounded-xl border border-warn/25 text-sm">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2.5 bg-warn-soft px-3.5 py-3">
        <p className="flex grow basis-52 gap-2 font-medium text-warn">
          <CircleAlert className="mt-0.5 size-4" /> {problem.text}
        </p>
        <div className="flex flex-wrap gap-2">
          {problem.fixes.map((fix) => (
            <Button
              key={fix.label}
              variant="secondary"
              size="sm"
              onClick={() => (fix.change ? change(line, fix.change) : remove(line))}
            >
              {fix.label}
            </Button>
          ))}
        </div>
      </div>
      {line.alternatives.length > 0 && (
        <div className="px-3.5 pt-3 pb-1">
          <p className="text-[13px] text-muted">{t('alternatives')}</p>
          <ul className="divide-y">
            {line.alternatives.map((offer) => (
              <li key={offer.variantId} className="flex items-center gap-3 py-2.5">
                <div className="min-w-0 flex-1">
                  <p className="font-medium">{offer.shop.name}</p>
                  <p className="text-muted">
                    {t('offerPrice', {
                      price: format.money(offer.unitPrice, currency),
                      quantity: line.quantity,
                    })}
                  </p>
                </div>
                <Button
                  size="sm"
                  aria-label={t('replaceFrom', { shop: offer.shop.name })}
                  onClick={() => replace(line, offer)}
                >
                  {t('replace')}
                </Button>
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
