import type { Seller } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextAreaField, TextField } from '@/components/ui/fields';
import type { ReadField } from '@/components/ui/form';

type Profile = Pick<Seller, 'name' | 'description'>;

export function readProfile(read: ReadField): Profile {
  return { name: read('name'), description: read('description') };
}

export function ProfileFields({ profile }: { profile?: Profile }): ReactNode {
  const t = useTranslations('seller.profile');
  return (
    <>
      <TextField
        name="name"
        label={t('name')}
        autoComplete="organization"
        defaultValue={profile?.name}
      />
      <TextAreaField
        name="description"
        label={t('about')}
        hint={t('aboutHint')}
        defaultValue={profile?.description}
        optional
      />
    </>
  );
}
