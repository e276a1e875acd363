import type { SavedAddress } from '@markethall/shared';
import { isSameAddress } from '@markethall/shared/address';
import { MAX_ADDRESSES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/choices';
import { SelectField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { useSite } from '@/components/ui/site/site-context';
import { EMPTY_DRAFT, fieldsOf } from './draft';
import type { CheckoutState } from './use-checkout';

function findChosen({ addresses, draft }: CheckoutState): SavedAddress | undefined {
  return addresses.find((address) => isSameAddress(address, draft));
}

export function SavedAddressPicker(state: CheckoutState): ReactNode {
  const t = useTranslations('addresses.checkout');
  const { clearErrors } = useFormState();
  const { addresses, draft, update } = state;
  if (addresses.length === 0) return null;
  const labels = addresses.map(
    ({ id, name, line1, line2, city }) =>
      [id, [name, line1, line2, city].filter(Boolean).join(', ')] as const,
  );

  function choose(id: string): void {
    const blank = { ...EMPTY_DRAFT, country: draft.country };
    update(fieldsOf(addresses.find((address) => address.id === id) ?? blank));
    clearErrors('shippingAddress');
  }

  return (
    <SelectField
      name="savedAddress"
      label={t('saved')}
      options={{ ...Object.fromEntries(labels), '': t('another') }}
      value={findChosen(state)?.id ?? ''}
      onChange={({ target }) => choose(target.value)}
    />
  );
}

export function SaveAddressChoice(state: CheckoutState): ReactNode {
  const t = useTranslations('addresses.checkout');
  const { user } = useSite().viewer;
  const { addresses, draft, update } = state;
  if (!user || findChosen(state) || addresses.length >= MAX_ADDRESSES) return null;
  return (
    <Choice
      type="checkbox"
      label={t('keep')}
      checked={draft.savesAddress}
      onChange={({ target }) => update({ savesAddress: target.checked })}
    />
  );
}
