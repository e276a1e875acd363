import type { SkuMatch } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';
import { useFormat } from '@/lib/i18n/format';
import { useDebounced } from '@/lib/use-debounced';
import { findLowCompareAtPrices, findRepeatedSkus, skusOf } from './likely-mistakes';
import type { VariantDraft } from './variant-draft';

const ROUTE = 'POST /sellers/:sellerId/variants/sku-matches';
const TYPING_PAUSE = 400;
const MAX_SHOWN = 5;

/** Points out likely mistakes. None of them stops the product from being saved. */
export function VariantWarnings({
  drafts,
  productId,
}: {
  drafts: VariantDraft[];
  productId?: string;
}): ReactNode {
  const t = useTranslations('variants.warnings');
  const { currency } = useSite().marketplace;
  const { conventions, money } = useFormat();
  const matches = useSkuMatches(skusOf(drafts), productId);
  const warnings = [
    ...findLowCompareAtPrices(drafts, currency, conventions).map(({ price, compareAtPrice }) =>
      t('compareAt', { price: money(price, currency), compareAt: money(compareAtPrice, currency) }),
    ),
    ...findRepeatedSkus(drafts).map((sku) => t('repeatedSku', { sku })),
    ...matches.map(({ sku, title }) => t('usedSku', { sku, title })),
  ];
  const distinct = [...new Set(warnings)];
  const more = distinct.length - MAX_SHOWN;
  const shown = more > 0 ? [...distinct.slice(0, MAX_SHOWN), t('more', { count: more })] : distinct;
  return (
    <div aria-live="polite">
      {shown.length > 0 && (
        <div className="px-4 pb-4 sm:px-6">
          <Notice tone="warn">{shown.join('\n')}</Notice>
        </div>
      )}
    </div>
  );
}

function useSkuMatches(skus: string[], exceptProductId?: string): SkuMatch[] {
  const params = useShopParams();
  const typed = useDebounced(skus.join('\n'), TYPING_PAUSE);
  const { data: matches } = useSWR(typed ? [ROUTE, params, typed, exceptProductId] : null, () =>
    callApi(ROUTE, { params, body: { skus: typed.split('\n'), exceptProductId } }),
  );
  return matches?.data ?? [];
}
