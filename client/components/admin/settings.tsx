'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { invalidFields } from '@/lib/api/errors';
import { parsePercent } from '@/lib/percent';

const FEE_BEARERS = {
  platform: 'The marketplace, out of its commission',
  seller: 'Each seller, on their own Stripe account',
};

export function MarketplaceSettings(): ReactNode {
  const { marketplace } = useSite();
  const router = useRouter();
  const toast = useToast();

  async function save(read: ReadField): Promise<void> {
    const commissionPercent = parsePercent(read('commissionPercent'));
    if (commissionPercent === null) {
      throw invalidFields([
        { path: 'commissionPercent', message: 'Enter a percentage such as 10 or 7.5.' },
      ]);
    }
    await callApi('PATCH /admin/settings', {
      body: { name: read('name'), tagline: read('tagline'), commissionPercent },
    });
    router.refresh();
    toast('The settings are saved.');
  }

  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title="Settings" />
      <Panel title="Marketplace">
        <Form onSubmit={save} className="space-y-5">
          <TextField name="name" label="Name" autoComplete="off" defaultValue={marketplace.name} />
          <TextField
            name="tagline"
            label="Tagline"
            defaultValue={marketplace.tagline}
            hint="The headline of the front page."
            optional
          />
          <TextField
            name="commissionPercent"
            label="Commission"
            inputMode="decimal"
            unit="%"
            defaultValue={marketplace.commissionPercent}
            hint="A new rate applies to new orders only."
            className="max-w-64"
          />
          <FormError />
          <SubmitButton>Save settings</SubmitButton>
        </Form>
      </Panel>
      <Panel title="Payments" description="These are set when the server is started.">
        <Facts
          facts={{
            Currency: marketplace.currency.toUpperCase(),
            'Who pays Stripe’s fees': FEE_BEARERS[marketplace.connectMode],
            'Payments go to': marketplace.sandboxUrl
              ? 'The sandbox, where no money moves'
              : 'Stripe',
          }}
        />
      </Panel>
    </div>
  );
}
