import { TicketPercent } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import type { CheckoutState } from './use-checkout';

export function CouponField({ draft, quote, isPricing, update }: CheckoutState): ReactNode {
  const t = useTranslations('checkout.coupon');
  const { clearErrors } = useFormState();
  const [typed, setTyped] = useState(draft.couponCode);
  const isTried = draft.couponCode !== '' && typed.trim() === draft.couponCode;
  const problem = quote.problems.find(({ path }) => path === 'couponCode');
  const isApplied = draft.couponCode !== '' && quote.couponCode !== null;

  function apply(code: string): void {
    setTyped(code);
    update({ couponCode: code });
    clearErrors('couponCode');
  }

  // One button both applies and removes the coupon, so that it keeps keyboard focus.
  return (
    <div className="flex items-start gap-2">
      {isApplied ? (
        <p className="flex min-h-10 min-w-0 flex-1 items-center gap-2 rounded-lg bg-accent-soft px-3 py-1 text-sm">
          <TicketPercent className="size-4 text-accent" />
          <span>
            {t.rich('applied', {
              code: quote.couponCode ?? '',
              strong: (text) => <span className="font-medium">{text}</span>,
            })}
          </span>
        </p>
      ) : (
        <TextField
          name="couponCode"
          label={t('code')}
          className="flex-1"
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          maxLength={40}
          error={isTried && !isPricing ? problem?.message : undefined}
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
            update({ couponCode: '' });
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            apply(typed.trim());
          }}
        />
      )}
      <Button
        variant="secondary"
        className={isApplied ? undefined : 'mt-[26px]'}
        aria-label={isApplied ? t('removeLabel') : undefined}
        onClick={() => apply(isApplied ? '' : typed.trim())}
      >
        {isApplied ? t('remove') : t('apply')}
      </Button>
    </div>
  );
}
