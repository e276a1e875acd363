'use client';

import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { ImportUpload } from './import-upload';
import { RecentImports } from './recent-imports';

const PROMISES = {
  'From your old shop': 'Exports of Shopify, WooCommerce and Etsy are recognised as they are.',
  'Or your own sheet':
    'One row for each product, with a title and a price. You say which column is which.',
  'Safe to repeat': 'Importing a file again updates its products, and doubles none.',
};

export function ImportsPage(): ReactNode {
  return (
    <>
      <BackLink href="/seller/products">All products</BackLink>
      <PageHeader
        title="Import products"
        description="You see a preview first. Nothing changes until you start."
      />
      <Card className="space-y-6 p-4 sm:p-6">
        <ImportUpload />
        <dl className="grid grid-cols-1 gap-x-8 gap-y-4 text-sm md:grid-cols-3">
          {Object.entries(PROMISES).map(([title, text]) => (
            <div key={title}>
              <dt className="font-medium">{title}</dt>
              <dd className="mt-0.5 text-[13px] text-muted">{text}</dd>
            </div>
          ))}
        </dl>
      </Card>
      <RecentImports />
    </>
  );
}
