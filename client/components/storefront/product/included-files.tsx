import type { Product } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FileLine } from '@/components/sales/downloads/file-line';
import { usePlanLabels } from '@/lib/use-plan-labels';

export function IncludedFiles({ files, variants }: Pick<Product, 'files' | 'variants'>): ReactNode {
  const t = useTranslations('product.files');
  const { variantName } = usePlanLabels();
  return (
    <section aria-labelledby="included-files" className="mt-7">
      <h2 id="included-files" className="text-sm font-medium">
        {t('title')}
      </h2>
      <p className="text-sm text-muted">{t('text')}</p>
      <ul className="mt-3 space-y-3 rounded-xl border bg-surface p-3 shadow-card">
        {files.map(({ id, name, size, variantId }) => {
          const variant = variants.find((one) => one.id === variantId);
          return (
            <FileLine
              key={id}
              name={name}
              size={size}
              note={variant && t('onlyWith', { variant: variantName(variant) })}
            />
          );
        })}
      </ul>
    </section>
  );
}
