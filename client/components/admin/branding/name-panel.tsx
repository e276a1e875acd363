import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { useSite } from '@/components/ui/site/site-context';
import { useSiteSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import type { SaveEdit } from '@/lib/use-edit';

export function NamePanel(): ReactNode {
  const t = useTranslations('branding.name');
  const { name, tagline } = useSite().marketplace;
  const onSaved = useSiteSaved();

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const change = { name: read('name'), tagline: read('tagline') };
    await saveEdit(change, (body) => callApi('PATCH /admin/settings', { body }));
    onSaved(t('saved'));
  }

  return (
    <Panel title={t('title')}>
      <Form record={{ name, tagline }} onSubmit={save} className="space-y-5">
        <TextField name="name" label={t('name')} autoComplete="off" defaultValue={name} />
        <TextField
          name="tagline"
          label={t('tagline')}
          defaultValue={tagline}
          hint={t('taglineHint')}
          optional
        />
        <FormError />
        <SubmitButton>{t('save')}</SubmitButton>
      </Form>
    </Panel>
  );
}
