'use client';

import type { ApiKey, NewApiKey, Product } from '@markethall/shared';
import { MAX_API_KEYS } from '@markethall/shared/constants';
import { CodeXml } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PickedProduct, ProductPicker } from '@/components/seller/products/product-picker';
import { KeyDialog } from '@/components/staff/api-keys/key-dialog';
import { useHasRole, useShopParams } from '@/components/staff/dashboard/shop-context';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card, Panel } from '@/components/ui/card';
import { ChoiceCards } from '@/components/ui/choices';
import { CodeBlock } from '@/components/ui/code-block';
import { CopyButton } from '@/components/ui/copy';
import { SelectField } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { EmptyState } from '@/components/ui/states';
import { createOnce } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { useUrlFilters } from '@/lib/use-url-filters';
import { EmbedPreview } from './embed-preview';

export function EmbedSetup(): ReactNode {
  const t = useTranslations('embed.setup');
  const params = useShopParams();
  const isOwner = useHasRole('owner');
  const keys = useApi('GET /sellers/:sellerId/api-keys', {
    params,
    query: { status: 'active', limit: MAX_API_KEYS },
  });

  async function createKey(body: NewApiKey): Promise<void> {
    await createOnce('POST /sellers/:sellerId/api-keys', { params, body });
    await keys.mutate();
  }

  const firstStep = (
    <Card>
      <EmptyState
        icon={CodeXml}
        title={t('noKey.title')}
        text={t(isOwner ? 'noKey.text' : 'noKey.forOwners')}
      >
        {isOwner && (
          <KeyDialog
            kind="publishable"
            trigger={<Button>{t('noKey.button')}</Button>}
            save={createKey}
          />
        )}
      </EmptyState>
    </Card>
  );

  return (
    <div className="space-y-6">
      <PageHeader title={t('title')} description={t('description')} />
      <Async of={keys}>
        {({ data }) => {
          const [first, ...others] = data.filter(({ kind }) => kind === 'publishable');
          return first ? <EmbedConfigurator keys={[first, ...others]} /> : firstStep;
        }}
      </Async>
    </div>
  );
}

/**
 * Keeps its settings in the URL, so they survive the trip to Stripe after a purchase in the
 * preview.
 */
function EmbedConfigurator({ keys }: { keys: [ApiKey, ...ApiKey[]] }): ReactNode {
  const t = useTranslations('embed.setup');
  const choices = useUrlFilters();
  const key = keys.find(({ id }) => id === choices.get('key')) ?? keys[0];
  const productId = choices.get('product');
  const layout = choices.get('layout') === 'button' ? 'button' : 'product';
  const attributes = { 'publishable-key': key.token, product: productId ?? '', layout };
  const pick = (product?: Product): void => choices.set('product', product?.id ?? '');

  return (
    <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
      <div className="space-y-6">
        <Panel title={t('what')}>
          {productId ? (
            <ChosenProduct productId={productId} onChange={() => pick()} />
          ) : (
            <ProductPicker onPick={pick} />
          )}
          <ChoiceCards
            name="layout"
            label={t('layout')}
            initial={layout}
            onChange={(value) => choices.set('layout', value)}
            options={{
              product: { label: t('product'), hint: t('productHint') },
              button: { label: t('button'), hint: t('buttonHint') },
            }}
          />
          <SelectField
            name="key"
            label={t('key')}
            hint={t('worksOn', { sites: key.origins.join(', ') })}
            value={key.id}
            options={Object.fromEntries(keys.map(({ id, name }) => [id, name]))}
            onChange={({ target }) => choices.set('key', target.value)}
          />
        </Panel>
        {productId && <Snippet attributes={attributes} />}
      </div>
      <Panel title={t('preview')} description={t(productId ? 'previewIsReal' : 'pickFirst')}>
        {productId && <EmbedPreview key={JSON.stringify(attributes)} attributes={attributes} />}
      </Panel>
    </div>
  );
}

function ChosenProduct({
  productId,
  onChange,
}: {
  productId: string;
  onChange: () => void;
}): ReactNode {
  const t = useTranslations('products.picker');
  const product = useApi('GET /sellers/:sellerId/products/:productId', {
    params: { ...useShopParams(), productId },
  });
  return (
    <Async of={product}>
      {(loaded) => (
        <PickedProduct
          product={loaded}
          button={
            <Button variant="ghost" size="sm" onClick={onChange}>
              {t('change')}
            </Button>
          }
        />
      )}
    </Async>
  );
}

function Snippet({ attributes }: { attributes: Record<string, string> }): ReactNode {
  const t = useTranslations('embed.setup');
  const snippet = [
    `<script async src="${location.origin}/embed.js"></script>`,
    '<markethall-buy',
    // Encode the values: the product id comes from the URL, which an attacker could have crafted.
    ...Object.entries(attributes).map(
      ([name, value]) => `  ${name}="${encodeURIComponent(value)}"`,
    ),
    '></markethall-buy>',
  ].join('\n');
  return (
    <Panel
      title={t('snippet')}
      description={t('snippetText')}
      action={<CopyButton size="sm" text={snippet} />}
    >
      <CodeBlock label={t('snippet')}>{snippet}</CodeBlock>
    </Panel>
  );
}
