'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { PercentField } from '@/components/dashboard/number-fields';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { readTyped } from '@/lib/typed-values';
import { DirectPaymentsPanel } from './direct-payments';

const FEE_BEARERS = {
  platform: 'The marketplace, out of its commission',
  seller: 'Each seller, on their own Stripe account',
};

export function MarketplaceSettings(): ReactNode {
  const { marketplace } = useSite();
  const router = useRouter();
  const toast = useToast();

  async function save(read: ReadField): Promise<void> {
    const body = readTyped(read, marketplace.currency, ({ text, percent }) => ({
      name: text('name'),
      tagline: text('tagline'),
      commissionPercent: percent('commissionPercent'),
    }));
    await callApi('PATCH /admin/settings', { body });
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
          <PercentField
            name="commissionPercent"
            label="Commission"
            initial={marketplace.commissionPercent}
            hint="The default, for new orders where neither the shop nor the category has a rate."
            className="max-w-72"
          />
          <FormError />
          <SubmitButton>Save settings</SubmitButton>
        </Form>
      </Panel>
      <DirectPaymentsPanel />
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
