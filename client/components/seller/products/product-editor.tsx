'use client';

import type { Product } from '@markethall/shared';
import { Archive, ArchiveRestore, Eye } from 'lucide-react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Button, ButtonLink } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { useApiOnce } from '@/lib/api/use-api';
import { PRODUCT_STATUSES } from '../seller-words';
import { useSeller, useShopParams } from '../shop-context';
import { DuplicateButton } from './duplicate-button';
import { ProductForm } from './product-form';

export function NewProduct(): ReactNode {
  return (
    <>
      <BackLink href="/seller/products">All products</BackLink>
      <PageHeader title="New product" />
      <ProductForm />
    </>
  );
}

export function EditProduct(): ReactNode {
  const params = { ...useShopParams(), productId: useParams<{ id: string }>().id };
  const product = useApiOnce('GET /sellers/:sellerId/products/:productId', { params });

  return (
    <>
      <BackLink href="/seller/products">All products</BackLink>
      <Async of={product}>
        {(data) => (
          <>
            <PageHeader title={data.title} badge={<Badge {...PRODUCT_STATUSES[data.status]} />}>
              <DuplicateButton product={data} />
              <ProductActions
                product={data}
                onChange={(changed) => product.mutate(changed, { revalidate: false })}
              />
            </PageHeader>
            <ProductForm key={data.id} product={data} />
          </>
        )}
      </Async>
    </>
  );
}

interface ProductActionsProps {
  product: Product;
  onChange: (product: Product) => Promise<unknown>;
}

function ProductActions({ product, onChange }: ProductActionsProps): ReactNode {
  const params = { ...useShopParams(), productId: product.id };
  const isOnSale = useSeller().data?.chargesEnabled && product.status === 'active';
  const toast = useToast();

  async function archive(): Promise<void> {
    await onChange(await callApi('DELETE /sellers/:sellerId/products/:productId', { params }));
    toast('The product is archived.');
  }

  async function restore(): Promise<void> {
    const body = { status: 'active' } as const;
    await onChange(await callApi('PATCH /sellers/:sellerId/products/:productId', { params, body }));
    toast('The product is active again.');
  }

  if (product.status === 'archived') {
    return (
      <ActionButton variant="secondary" action={restore}>
        <ArchiveRestore /> Restore
      </ActionButton>
    );
  }
  return (
    <>
      {isOnSale && (
        <ButtonLink href={`/products/${product.slug}`} variant="secondary">
          <Eye /> View in shop
        </ButtonLink>
      )}
      <ConfirmDialog
        title="Archive this product?"
        description="Buyers can no longer find or buy it. Its subscriptions go on, and you can restore it at any time."
        confirmLabel="Archive"
        cancelLabel="Keep it"
        action={archive}
      >
        <Button variant="secondary">
          <Archive /> Archive
        </Button>
      </ConfirmDialog>
    </>
  );
}
