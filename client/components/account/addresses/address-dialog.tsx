import type { Address, SavedAddress } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/ui/form-dialog';
import type { Saved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { AddressFields, readAddress } from './address-form';

interface AddressDialogProps {
  address?: SavedAddress;
  trigger: ReactNode;
  onSaved: Saved;
}

export function AddressDialog({ address, trigger, onSaved }: AddressDialogProps): ReactNode {
  const t = useTranslations('addresses');

  async function save(body: Address): Promise<void> {
    if (address)
      await callApi('PUT /addresses/:addressId', { params: { addressId: address.id }, body });
    else await callApi('POST /addresses', { body });
    await onSaved(t('saved'));
  }

  return (
    <FormDialog
      trigger={trigger}
      title={t(address ? 'edit' : 'add')}
      description={t(address ? 'editText' : 'addText')}
      submitLabel={t('save')}
      read={readAddress}
      save={save}
    >
      <AddressFields address={address} />
    </FormDialog>
  );
}
