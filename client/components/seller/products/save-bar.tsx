import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ProgressMeter } from '@/components/staff/dashboard/progress-meter';
import { ButtonLink } from '@/components/ui/button';
import { FormError, SubmitButton, useFormState } from '@/components/ui/form';
import { useFormat } from '@/lib/i18n/format';
import { useLeaveWarning } from '@/lib/use-leave-warning';
import type { Upload } from './files/use-file-drafts';

/** A sticky bar, so the save button and upload progress stay visible in a long form. */
export function SaveBar({ upload }: { upload: Upload | null }): ReactNode {
  const t = useTranslations('products.form');
  const format = useFormat();
  useLeaveWarning(useFormState().busy);
  return (
    <div className="sticky bottom-0 z-20 -mx-4 space-y-3 border-t bg-canvas/90 px-4 py-3 backdrop-blur-lg sm:-mx-6 sm:px-6 lg:-mx-10 lg:px-10">
      <FormError />
      <div className="flex flex-wrap items-center justify-end gap-2">
        {upload && (
          <div className="min-w-0 grow basis-full space-y-1.5 sm:mr-4 sm:basis-0">
            <p className="flex justify-between gap-3 text-[13px] text-muted">
              <span className="truncate">{t('uploading', { name: upload.draft.name })}</span>
              <span className="shrink-0 tabular-nums">
                {t('uploaded', {
                  sent: format.fileSize(upload.share * upload.draft.size),
                  size: format.fileSize(upload.draft.size),
                })}
              </span>
            </p>
            <ProgressMeter
              label={t('uploading', { name: upload.draft.name })}
              share={upload.share}
            />
          </div>
        )}
        <ButtonLink href="/seller/products" variant="secondary">
          {t('cancel')}
        </ButtonLink>
        <SubmitButton className="max-sm:flex-1">{t('save')}</SubmitButton>
      </div>
    </div>
  );
}
