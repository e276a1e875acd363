import type { NewReport, ReportReason } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, type RefObject, useState } from 'react';
import { Choice } from '@/components/dashboard/choices';
import { Button } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { useToast } from '@/components/ui/toast';
import { createOnce } from '@/lib/api/browser';

const REASONS: Record<NewReport['kind'], ReportReason[]> = {
  product: ['prohibited', 'counterfeit', 'misleading', 'offensive', 'other'],
  review: ['spam', 'misleading', 'offensive', 'other'],
};

interface ReportDialogProps extends Pick<NewReport, 'kind' | 'id'> {
  /** Gets the focus back. */
  opener: RefObject<HTMLElement | null>;
  onClose: () => void;
}

export function ReportDialog({ kind, id, opener, onClose }: ReportDialogProps): ReactNode {
  const t = useTranslations('moderation');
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
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-shade/55 p-3 backdrop-blur-xs sm:p-6">
          <Dialog.Content
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={() => opener.current?.focus()}
            className="w-full max-w-md animate-rise rounded-2xl border bg-surface p-5 shadow-float sm:p-6"
          >
            <Dialog.Title className="text-lg font-semibold tracking-tight">
              {t(`title.${kind}`)}
            </Dialog.Title>
            <Dialog.Description className="mt-1 text-sm leading-relaxed text-muted">
              {t('description')}
            </Dialog.Description>
            <Form onSubmit={send} className="mt-5 space-y-4">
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
              <FormError />
              <div className="flex flex-wrap justify-end gap-2 pt-2">
                <Dialog.Close asChild>
                  <Button variant="secondary">{t('cancel')}</Button>
                </Dialog.Close>
                <SubmitButton>{t('send')}</SubmitButton>
              </div>
            </Form>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
