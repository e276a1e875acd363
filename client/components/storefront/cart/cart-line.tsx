import type { CartItem } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { AlreadyOwned } from '@/components/sales/downloads/already-owned';
import { Button } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { QuantityInput } from '@/components/ui/quantity-input';
import { ResponsiveImage } from '@/components/ui/responsive-image';
import { maxQuantity } from '@/lib/buying';
import { useFormat } from '@/lib/i18n/format';
import { isUnsaved } from './cart-lines';
import { describeProblem } from './describe-problem';
import { LineProblem } from './line-problem';
import { useCartActions } from './use-cart-actions';

interface CartLineProps {
  line: CartItem;
  currency: string;
  isSaved?: boolean;
}

const QUIET = 'rounded-sm py-1.5 text-sm font-medium text-muted hover:text-ink';

export function CartLine({ line, currency, isSaved = false }: CartLineProps): ReactNode {
  const t = useTranslations('cart.line');
  const format = useFormat();
  const { change, remove } = useCartActions();
  const { title, variantTitle, unitPrice, quantity, problem } = line;
  const each = quantity > 1 && `${quantity} × ${format.money(unitPrice, currency)}`;

  return (
    <li
      aria-label={[title, variantTitle].filter(Boolean).join(', ')}
      inert={isUnsaved(line)}
      className="px-4 py-5 sm:px-6"
    >
      <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-3 sm:gap-x-5">
        <ResponsiveImage
          image={line.image}
          sizes="96px"
          decorative
          className="size-18 rounded-xl sm:row-span-2 sm:size-24"
        />
        <div className="flex items-start justify-between gap-x-4 gap-y-1 max-sm:flex-col">
          <div className="min-w-0">
            <p className="font-medium">
              {problem === 'not_found' ? (
                title
              ) : (
                <Link href={`/products/${line.productSlug}`} className="rounded-sm hover:underline">
                  {title}
                </Link>
              )}
            </p>
            <p className="text-sm text-muted">
              {[isSaved && line.shop.name, variantTitle, each].filter(Boolean).join(' · ')}
            </p>
            {isSaved && problem && (
              <p className="mt-1 text-sm text-warn">
                {describeProblem(line, currency, t, format)?.text}
              </p>
            )}
          </div>
          <p className="font-medium whitespace-nowrap tabular-nums">
            {format.money(unitPrice * quantity, currency)}
          </p>
        </div>
        {(isSaved || !problem) && (
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2 self-end max-sm:col-span-2">
            <div className="mr-auto">
              {isSaved ? (
                <Button
                  variant="secondary"
                  size="sm"
                  onClick={() => change(line, { savedForLater: false })}
                >
                  {t('moveToCart')}
                </Button>
              ) : (
                <LineQuantity line={line} />
              )}
            </div>
            {!isSaved && (
              <button className={QUIET} onClick={() => change(line, { savedForLater: true })}>
                {t('save')}
              </button>
            )}
            <button className={QUIET} onClick={() => remove(line)}>
              {t('remove')}
            </button>
          </div>
        )}
      </div>
      {!isSaved && <AlreadyOwned variantId={line.variantId} className="mt-4" />}
      {!isSaved && <LineProblem line={line} currency={currency} />}
    </li>
  );
}

function LineQuantity({ line }: { line: CartItem }): ReactNode {
  const { change } = useCartActions();
  // Holds typed text that is not a valid quantity, such as an empty field. Null otherwise.
  const [typed, setTyped] = useState<string | null>(null);
  const max = maxQuantity({ stock: line.stock, interval: null });

  function take(text: string): void {
    const quantity = Number(text);
    const isValid = quantity >= 1 && quantity <= max;
    setTyped(isValid ? null : text);
    if (isValid && quantity !== line.quantity) change(line, { quantity });
  }

  return <QuantityInput small value={typed ?? String(line.quantity)} max={max} onChange={take} />;
}
