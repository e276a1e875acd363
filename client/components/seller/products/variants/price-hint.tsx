import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSite } from '@/components/ui/site/site-context';
import { useTermsText } from '@/components/ui/use-fees';
import { useRegionName } from '@/lib/address-format';
import { useFormat } from '@/lib/i18n/format';
import type { Earnings } from './use-earnings-preview';
import type { VariantDraft } from './variant-draft';

/** Shows what the seller receives from a sale after commission. */
export function PriceHint({
  draft,
  earnings,
}: {
  draft: VariantDraft;
  earnings?: Earnings;
}): ReactNode {
  const t = useTranslations('variants.commission');
  const format = useFormat();
  const termsText = useTermsText();
  const { currency } = useSite().marketplace;
  if (!earnings) return t('unknown');

  const { percent } = earnings.terms;
  const terms = termsText(draft.interval === 'once' ? earnings.terms : { percent, fixed: 0 });
  const sale = earnings.of(draft);
  if (!sale) return t('rate', { terms });

  const money = (amount: number): string => format.money(amount, currency);
  const included = (['shipping', 'tax'] as const)
    .filter((name) => sale[name] > 0)
    .map((name) => t(name, { amount: money(sale[name]) }));
  return (
    <>
      {t.rich('share', {
        amount: money(sale.sellerShare),
        interval: draft.interval,
        commission: money(sale.commission),
        terms,
        strong: (chunks) => <strong className="font-semibold text-accent">{chunks}</strong>,
      })}
      {included.length > 0 && ` ${t('includes', { amounts: format.list(included) })}`}
    </>
  );
}

/** States the sale that "You receive" is calculated for. */
export function EarningsNote({ earnings }: { earnings: Earnings }): ReactNode {
  const t = useTranslations('variants.commission');
  const format = useFormat();
  const { connectMode } = useSite().marketplace;
  const { country, region } = earnings;
  const place = [useRegionName(country, region), format.country(country)];
  return (
    <p className="border-t px-4 py-3 text-[13px] text-muted sm:px-6">
      {t('assumes', { place: place.filter(Boolean).join(', '), connectMode })}
    </p>
  );
}
