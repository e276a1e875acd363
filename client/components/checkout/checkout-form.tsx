'use client';

import type { WantedItem } from '@markethall/shared';
import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { createOnce } from '@/lib/api/browser';
import { leaveFor } from '@/lib/leave';
import { withQuery } from '@/lib/urls';
import { AddressFields, readAddress } from './address-fields';

interface CheckoutFormProps {
  items: WantedItem[];
  needsAddress: boolean;
  isFree: boolean;
  signInHref: string;
}

export function CheckoutForm({
  items,
  needsAddress,
  isFree,
  signInHref,
}: CheckoutFormProps): ReactNode {
  const { user } = useSite().viewer;

  async function submit(read: ReadField): Promise<void> {
    const { url, orderId, orderToken } = await createOnce('POST /checkouts', {
      body: {
        items,
        email: user ? undefined : read('email'),
        shippingAddress: needsAddress ? readAddress(read) : undefined,
      },
    });
    await leaveFor(url ?? withQuery(`/orders/${orderId}`, { token: orderToken }));
  }

  const signInLink = (
    <Link href={signInHref} className="text-link text-sm">
      Have an account? Sign in
    </Link>
  );

  return (
    <Form onSubmit={submit} className="space-y-5">
      <Panel title="Contact" action={!user && signInLink}>
        {user ? (
          <p className="text-sm">
            {user.name} <span className="text-muted">· {user.email}</span>
          </p>
        ) : (
          <TextField
            name="email"
            label="E-mail address"
            type="email"
            autoComplete="email"
            hint="So that the shop can reach you about this order."
          />
        )}
      </Panel>
      {needsAddress && (
        <Panel title="Shipping address">
          <AddressFields name={user?.name} />
        </Panel>
      )}
      <FormError />
      <SubmitButton size="lg" className="w-full">
        {isFree ? 'Place order' : 'Continue to payment'}
      </SubmitButton>
      {!isFree && (
        <p className="text-center text-[13px] text-muted">
          <Lock className="mr-1.5 inline size-3.5 align-[-2px]" />
          You pay on the next page. Nothing is charged yet.
        </p>
      )}
    </Form>
  );
}
