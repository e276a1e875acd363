'use client';

import type { SavedAddress } from '@markethall/shared';
import { MAX_ADDRESSES } from '@markethall/shared/constants';
import { MapPin, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PostalAddress } from '@/components/sales/orders/postal-address';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { Notice } from '@/components/ui/notice';
import { EditButton, RemoveButton } from '@/components/ui/row-buttons';
import { EmptyState } from '@/components/ui/states';
import { type Saved, useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { AddressDialog } from './address-dialog';

export function AddressBook(): ReactNode {
  const t = useTranslations('addresses');
  const book = useApi('GET /addresses', {});
  const onSaved = useSaved(book);
  const add = (
    <AddressDialog
      onSaved={onSaved}
      trigger={
        <Button>
          <Plus /> {t('add')}
        </Button>
      }
    />
  );

  return (
    <FocusKeeper state={book.data?.data.map(({ id, isDefault }) => `${id} ${isDefault}`).join()}>
      <Async of={book}>
        {({ data }) =>
          data.length === 0 ? (
            <Card>
              <EmptyState icon={MapPin} title={t('emptyTitle')} text={t('emptyText')}>
                {add}
              </EmptyState>
            </Card>
          ) : (
            <>
              <div className="flex flex-wrap items-center justify-between gap-3">
                <p className="text-sm text-muted">
                  {data.length < MAX_ADDRESSES
                    ? t('description')
                    : t('full', { max: MAX_ADDRESSES })}
                </p>
                {data.length < MAX_ADDRESSES && add}
              </div>
              <ul aria-label={t('pageTitle')} className="grid grid-cols-1 gap-4 sm:grid-cols-2">
                {data.map((address) => (
                  <AddressCard key={address.id} address={address} onSaved={onSaved} />
                ))}
              </ul>
            </>
          )
        }
      </Async>
    </FocusKeeper>
  );
}

function AddressCard({ address, onSaved }: { address: SavedAddress; onSaved: Saved }): ReactNode {
  const t = useTranslations('addresses');
  const params = { addressId: address.id };
  const what = address.line1;

  async function makeDefault(): Promise<void> {
    await callApi('POST /addresses/:addressId/default', { params });
    await onSaved(t('madeDefault'));
  }

  async function remove(): Promise<void> {
    await callApi('DELETE /addresses/:addressId', { params });
    await onSaved(t('removed'));
  }

  return (
    <li className="grid grid-cols-1">
      <Card className="flex flex-col justify-between gap-4 p-4 text-sm leading-relaxed sm:p-5">
        <div className="space-y-3">
          <PostalAddress address={address} />
          {address.problems && (
            <Notice tone="warn">
              {t('needsCorrection')} {address.problems.map(({ message }) => message).join(' ')}
            </Notice>
          )}
        </div>
        <div className="flex items-center">
          {address.isDefault ? (
            <Badge label={t('default')} tone="accent" />
          ) : (
            <ActionButton
              variant="secondary"
              size="sm"
              aria-label={t('makeDefaultOf', { what })}
              action={makeDefault}
            >
              {t('makeDefault')}
            </ActionButton>
          )}
          <div className="-mr-2 ml-auto flex">
            <AddressDialog
              address={address}
              trigger={<EditButton what={what} />}
              onSaved={onSaved}
            />
            <RemoveButton what={what} consequence={t('removeText')} action={remove} />
          </div>
        </div>
      </Card>
    </li>
  );
}
