import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { POLICIES } from '@/components/storefront/shops/policies';
import { Panel } from '@/components/ui/card';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { callApi } from '@/lib/api/browser';
import type { SaveEdit } from '@/lib/use-edit';
import type { ShopPagePanelProps } from './panel-props';

export function PoliciesPanel({ shopPage, saved }: ShopPagePanelProps): ReactNode {
  const t = useTranslations('shopPage');
  const params = useShopParams();

  async function save(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const policies = Object.fromEntries(POLICIES.map(({ name }) => [name, read(name)]));
    const changed = await saveEdit(policies, (body) =>
      callApi('PATCH /sellers/:sellerId/front', { params, body }),
    );
    await saved(changed, t('editor.policies.saved'));
  }

  return (
    <Panel title={t('policies.title')} description={t('editor.policies.description')}>
      <Form record={shopPage} onSubmit={save} className="space-y-5">
        {POLICIES.map(({ name }) => (
          <TextAreaField
            key={name}
            name={name}
            label={t(`policies.${name}`)}
            hint={t(`editor.policies.${name}`)}
            defaultValue={shopPage[name]}
            optional
          />
        ))}
        <FormError />
        <SubmitButton>{t('editor.policies.save')}</SubmitButton>
      </Form>
    </Panel>
  );
}
