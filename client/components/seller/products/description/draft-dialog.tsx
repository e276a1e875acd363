import type { DescriptionBrief } from '@markethall/shared';
import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Button } from '@/components/ui/button';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { callApi } from '@/lib/api/browser';

export function DraftDialog({ onDraft }: { onDraft: (html: string) => void }): ReactNode {
  const t = useTranslations('products.draft');
  const params = useShopParams();
  const [title, setTitle] = useState('');

  async function draft(body: DescriptionBrief): Promise<void> {
    const drafted = await callApi('POST /sellers/:sellerId/assistant/description', {
      params,
      body,
    });
    onDraft(drafted.descriptionHtml);
  }

  function takeTitle(form: HTMLFormElement | null): void {
    const typed = form && new FormData(form).get('title');
    setTitle(typeof typed === 'string' ? typed : '');
  }

  return (
    <FormDialog
      trigger={
        <Button
          variant="secondary"
          size="sm"
          onClick={({ currentTarget }) => takeTitle(currentTarget.form)}
        >
          <Sparkles /> {t('open')}
        </Button>
      }
      title={t('open')}
      description={t('text')}
      submitLabel={t('submit')}
      read={({ required }) => ({ title: required('title'), notes: required('notes') })}
      save={draft}
    >
      <TextField name="title" label={t('title')} autoComplete="off" defaultValue={title} />
      <TextAreaField
        name="notes"
        label={t('notes')}
        hint={t('notesHint')}
        rows={5}
        maxLength={4000}
      />
    </FormDialog>
  );
}
