import type { Address } from '@markethall/shared';
import { MAX_ADDRESSES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/choices';
import { SelectField } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { callApi } from '@/lib/api/browser';
import { EMPTY_DRAFT, fieldsOf, findCorrected, findUnchanged } from './draft';
import type { CheckoutState } from './use-checkout';

export function SavedAddressPicker({ addresses, draft, update }: CheckoutState): ReactNode {
  const t = useTranslations('addresses.checkout');
  const { clearErrors } = useFormState();
  if (addresses.length === 0) return null;
  const labels = addresses.map(
    ({ id, name, line1, line2, city }) =>
      [id, [name, line1, line2, city].filter(Boolean).join(', ')] as const,
  );
  const unchanged = findUnchanged(draft, addresses);

  function choose(id: string): void {
    const blank = { ...EMPTY_DRAFT, country: draft.country };
    const chosen = addresses.find((address) => address.id === id);
    update({ ...fieldsOf(chosen ?? blank), savedAddressId: id, updatesAddress: true });
    clearErrors('shippingAddress');
  }

  return (
    <>
      <SelectField
        name="savedAddress"
        label={t('saved')}
        options={{ ...Object.fromEntries(labels), '': t('another') }}
        value={(unchanged ?? findCorrected(draft, addresses))?.id ?? ''}
        onChange={({ target }) => choose(target.value)}
      />
      {unchanged?.problems && <Notice tone="warn">{t('needsCorrection')}</Notice>}
    </>
  );
}

export function SaveAddressChoice({ addresses, draft, update }: CheckoutState): ReactNode {
  const t = useTranslations('addresses.checkout');
  const { user } = useSite().viewer;
  if (!user || findUnchanged(draft, addresses)) return null;
  const isCorrection = findCorrected(draft, addresses) !== undefined;
  if (!isCorrection && addresses.length >= MAX_ADDRESSES) return null;
  const choice = isCorrection ? 'updatesAddress' : 'savesAddress';
  return (
    <Choice
      type="checkbox"
      label={t(isCorrection ? 'update' : 'keep')}
      checked={draft[choice]}
      onChange={({ target }) => update({ [choice]: target.checked })}
    />
  );
}

/** Does what the buyer asked for in `SaveAddressChoice`. */
export async function saveAddress(
  { addresses, draft }: CheckoutState,
  body: Address,
): Promise<void> {
  if (findUnchanged(draft, addresses)) return;
  const corrected = findCorrected(draft, addresses);
  if (corrected && draft.updatesAddress)
    await callApi('PUT /addresses/:addressId', { params: { addressId: corrected.id }, body });
  if (!corrected && draft.savesAddress) await callApi('POST /addresses', { body });
}
