import type { ReactNode } from 'react';
import { Meter } from '@/components/dashboard/meter';
import { fileSizeText } from '@/lib/file-size';
import { useLeaveWarning } from '@/components/dashboard/use-leave-warning';
import { ButtonLink } from '@/components/ui/button';
import { FormError, SubmitButton, useFormState } from '@/components/ui/form';
import type { Upload } from './files/use-file-drafts';

/** Stays in sight, however long the form is, and so does the progress of an upload. */
export function SaveBar({ upload }: { upload: Upload | null }): ReactNode {
  useLeaveWarning(useFormState().busy);
  return (
    <div className="sticky bottom-0 z-20 -mx-4 space-y-3 border-t bg-canvas/90 px-4 py-3 backdrop-blur-lg sm:-mx-6 sm:px-6 lg:-mx-10 lg:px-10">
      <FormError />
      <div className="flex flex-wrap items-center justify-end gap-2">
        {upload && (
          <div className="min-w-0 grow basis-full space-y-1.5 sm:mr-4 sm:basis-0">
            <p className="flex justify-between gap-3 text-[13px] text-muted">
              <span className="truncate">Uploading {upload.draft.name}</span>
              <span className="shrink-0 tabular-nums">
                {fileSizeText(upload.share * upload.draft.size)} of{' '}
                {fileSizeText(upload.draft.size)}
              </span>
            </p>
            <Meter label={`Uploading ${upload.draft.name}`} share={upload.share} />
          </div>
        )}
        <ButtonLink href="/seller/products" variant="secondary">
          Cancel
        </ButtonLink>
        <SubmitButton className="max-sm:flex-1">Save product</SubmitButton>
      </div>
    </div>
  );
}
