import type { ApiKey, NewApiKey } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import type { FieldValues } from '@/lib/field-values';
import { readScopes, ScopeChoices } from './scope-choices';

interface KeyDialogProps {
  kind: ApiKey['kind'];
  /** The key to edit. If omitted, the dialog creates a key. */
  initial?: ApiKey;
  trigger: ReactNode;
  save: (body: NewApiKey) => Promise<void>;
}

export function KeyDialog({ kind, initial, trigger, save }: KeyDialogProps): ReactNode {
  const t = useTranslations('apiKeys');

  function read(values: FieldValues): NewApiKey {
    const rights =
      kind === 'secret'
        ? { scopes: readScopes(values) }
        : {
            origins: values
              .text('origins')
              .split(/[\s,]+/)
              .filter(Boolean),
          };
    return { name: values.required('name'), ...rights, kind: initial ? undefined : kind };
  }

  return (
    <FormDialog
      trigger={trigger}
      title={initial ? t('form.edit') : t(`${kind}.create`)}
      description={t(`${kind}.advice`)}
      submitLabel={t(initial ? 'form.save' : 'form.create')}
      record={initial}
      read={read}
      save={save}
    >
      <TextField
        name="name"
        label={t('form.name')}
        hint={t('form.nameHint')}
        autoComplete="off"
        maxLength={80}
        defaultValue={initial?.name}
      />
      {kind === 'secret' ? (
        <ScopeChoices initial={initial?.scopes} />
      ) : (
        <OriginsField initial={initial?.origins} />
      )}
    </FormDialog>
  );
}

function OriginsField({ initial }: { initial?: string[] }): ReactNode {
  const t = useTranslations('apiKeys.form');
  const errors = Object.entries(useFormState().fields);
  return (
    <div data-errors-under="origins">
      <TextAreaField
        name="origins"
        label={t('origins')}
        hint={t('originsHint')}
        error={errors.find(([path]) => path.startsWith('origins.'))?.[1]}
        placeholder="https://shop.example.com"
        rows={3}
        autoCapitalize="none"
        spellCheck={false}
        defaultValue={initial?.join('\n')}
      />
    </div>
  );
}
