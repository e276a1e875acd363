import type { ImportColumns, ImportPreview } from '@markethall/shared';
import { CircleAlert, CircleCheck, Columns3 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';

/**
 * Shows the detected file format, and whether the file can be imported with the current settings.
 */
export function SetupStatus({
  preview,
  children,
}: {
  preview: ImportPreview;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations('imports');
  const { obstacle, format, columns, products } = preview;
  const missing = missingColumns(columns);

  if (format && missing) {
    return (
      <Callout
        icon={Columns3}
        tone="info"
        title={t('setupStatus.columnsNeeded')}
        text={t(`setupStatus.choose.${missing}`)}
      >
        {children}
      </Callout>
    );
  }
  if (obstacle || !format) {
    return (
      <Callout icon={CircleAlert} tone="bad" title={t('setupStatus.blocked')} text={obstacle}>
        {children}
      </Callout>
    );
  }
  if (products.length === 0) {
    return (
      <Callout
        icon={CircleAlert}
        tone="warn"
        title={t('setupStatus.noProducts')}
        text={t('setupStatus.noProductsText')}
      >
        {children}
      </Callout>
    );
  }
  return (
    <Callout
      icon={CircleCheck}
      tone="good"
      title={
        format === 'plain'
          ? t('setupStatus.ready')
          : t('setupStatus.formatReady', { format: t(`formats.${format}`) })
      }
      text={t('setupStatus.readyText')}
    >
      {children}
    </Callout>
  );
}

function missingColumns({
  title,
  price,
  salePrice,
}: ImportColumns): 'title' | 'price' | 'both' | null {
  if (price || salePrice) return title ? null : 'title';
  return title ? 'price' : 'both';
}
