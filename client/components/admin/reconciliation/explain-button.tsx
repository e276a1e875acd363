import type { Difference } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Button } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useReload } from '@/lib/api/use-reload';

interface ExplainButtonProps {
  runId: string;
  difference: Difference & { note?: string };
}

export function ExplainButton({ runId, difference }: ExplainButtonProps): ReactNode {
  const t = useTranslations('admin.reconciliation.explain');
  const onSaved = useSaved({ mutate: useReload() });
  const { subject, stripeId } = difference;

  async function save(note: string | null): Promise<void> {
    await callApi('POST /admin/reconciliations/:reconciliationId/explanations', {
      params: { reconciliationId: runId },
      body: { subject, stripeId, note },
    });
    await onSaved(t(note ? 'done' : 'undone'));
  }

  if (difference.note) {
    return (
      <ActionButton variant="secondary" size="sm" action={() => save(null)}>
        {t('undo')}
      </ActionButton>
    );
  }
  return (
    <FormDialog
      trigger={
        <Button variant="secondary" size="sm">
          {t('action')}
        </Button>
      }
      title={t('title')}
      description={t('description')}
      submitLabel={t('action')}
      read={({ required }) => required('note', t('noteNeeded'))}
      save={save}
    >
      <TextAreaField name="note" label={t('note')} rows={3} maxLength={500} />
    </FormDialog>
  );
}
