import type { NewReport, ReportReason } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, type RefObject, useState } from 'react';
import { Choice } from '@/components/ui/choices';
import { DialogForm } from '@/components/ui/dialog-form';
import { TextAreaField } from '@/components/ui/fields';
import type { ReadField } from '@/components/ui/form';
import { useToast } from '@/components/ui/toast';
import { createOnce } from '@/lib/api/browser';

const REASONS: Record<NewReport['kind'], ReportReason[]> = {
  product: ['prohibited', 'counterfeit', 'misleading', 'offensive', 'other'],
  review: ['spam', 'misleading', 'offensive', 'other'],
};

interface ReportDialogProps extends Pick<NewReport, 'kind' | 'id'> {
  /** The element that gets focus back when the dialog closes. */
  opener: RefObject<HTMLElement | null>;
  onClose: () => void;
}

export function ReportDialog({ kind, id, opener, onClose }: ReportDialogProps): ReactNode {
  const t = useTranslations('reportContent');
  const [reason, setReason] = useState<ReportReason>();
  const toast = useToast();

  async function send(read: ReadField): Promise<void> {
    const body = { kind, id, reason: reason ?? 'other', details: read('details') };
    await createOnce('POST /reports', { body });
    toast(t('sent'));
    onClose();
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <DialogForm
        title={t(`title.${kind}`)}
        description={t('description')}
        closeLabel={t('cancel')}
        submitLabel={t('send')}
        onSubmit={send}
        onCloseAutoFocus={() => opener.current?.focus()}
        className="max-w-md"
      >
        <fieldset className="space-y-2.5">
          <legend className="text-sm font-medium">{t('question')}</legend>
          {REASONS[kind].map((value) => (
            <Choice
              key={value}
              type="radio"
              name="reason"
              label={t(`reasons.${value}`)}
              checked={value === reason}
              onChange={() => setReason(value)}
            />
          ))}
        </fieldset>
        <TextAreaField
          name="details"
          label={t('details')}
          rows={3}
          optional={reason !== undefined && reason !== 'other'}
        />
      </DialogForm>
    </Dialog.Root>
  );
}
