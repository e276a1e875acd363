import type { Subscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DownloadList } from '@/components/sales/downloads/download-list';
import { useDownloads } from '@/components/sales/downloads/use-downloads';
import { Notice } from '@/components/ui/notice';

export function SubscriptionFiles({ subscription }: { subscription: Subscription }): ReactNode {
  const t = useTranslations('subscriptions.files');
  const { orderId, hasAccess, item } = subscription;
  const { files, error, mutate, save } = useDownloads(
    { params: { orderId } },
    `${hasAccess} ${item.variantId}`,
  );
  if (files.length === 0 && !error) return null;

  return (
    <div className="col-span-2 sm:col-span-1 sm:col-start-2">
      {files.length > 0 ? (
        <div className="rounded-xl border p-3">
          <DownloadList files={files} save={save} />
        </div>
      ) : (
        <Notice tone="warn">
          {t('failed')}{' '}
          <button type="button" className="font-medium underline" onClick={() => void mutate()}>
            {t('tryAgain')}
          </button>
        </Notice>
      )}
    </div>
  );
}
