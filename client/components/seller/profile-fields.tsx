import type { Seller } from '@markethall/shared';
import type { ReactNode } from 'react';
import { TextAreaField, TextField } from '@/components/ui/fields';
import type { ReadField } from '@/components/ui/form';

type Profile = Pick<Seller, 'name' | 'description'>;

export function readProfile(read: ReadField): Profile {
  return { name: read('name'), description: read('description') };
}

export function ProfileFields({ profile }: { profile?: Profile }): ReactNode {
  return (
    <>
      <TextField
        name="name"
        label="Shop name"
        autoComplete="organization"
        defaultValue={profile?.name}
      />
      <TextAreaField
        name="description"
        label="About the shop"
        hint="A few lines for the top of your shop’s page."
        defaultValue={profile?.description}
        optional
      />
    </>
  );
}
