import type { Product } from '@markethall/shared';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { CategoryField } from '@/components/dashboard/category-field';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { SelectField, TextAreaField, TextField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { useToast } from '@/components/ui/toast';
import { oneOf } from '@/lib/urls';
import { PRODUCT_KINDS } from '../seller-words';
import { PicturesPanel } from './pictures-panel';
import { useProductDraft } from './use-product-draft';
import { VariantsPanel } from './variant-fields';

const STATUSES = { active: 'Active', draft: 'Draft' };

export function ProductForm({ product }: { product?: Product }): ReactNode {
  const draft = useProductDraft(product);
  const [category, setCategory] = useState(product?.category?.name ?? '');
  const router = useRouter();
  const toast = useToast();

  async function submit(read: ReadField): Promise<void> {
    await draft.save({
      title: read('title'),
      description: read('description'),
      category: category.trim() || null,
      kind: oneOf(PRODUCT_KINDS, read('kind')),
      status: oneOf(STATUSES, read('status')),
    });
    toast(product ? 'The product is saved.' : 'The product is added.');
    router.push('/seller/products');
  }

  return (
    <Form
      onSubmit={submit}
      className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_19rem]"
    >
      <div className="space-y-6">
        <Panel title="Details">
          <TextField name="title" label="Title" autoComplete="off" defaultValue={product?.title} />
          <TextAreaField
            name="description"
            label="Description"
            rows={6}
            defaultValue={product?.description}
            optional
          />
        </Panel>
        <PicturesPanel pictures={draft.pictures} onChange={draft.setPictures} />
        <VariantsPanel drafts={draft.variants} category={category} onChange={draft.setVariants} />
      </div>
      <div className="top-22 space-y-4 xl:sticky">
        <ListingPanel product={product}>
          <CategoryField
            value={category}
            onChange={({ target }) => setCategory(target.value)}
            optional
          />
        </ListingPanel>
        <FormError />
        <div className="flex gap-2">
          <SubmitButton className="flex-1">Save product</SubmitButton>
          <ButtonLink href="/seller/products" variant="secondary">
            Cancel
          </ButtonLink>
        </div>
      </div>
    </Form>
  );
}

function ListingPanel({
  product,
  children,
}: {
  product?: Product;
  children: ReactNode;
}): ReactNode {
  return (
    <Panel title="Listing">
      {/* Sending a status would restore an archived product. */}
      {product?.status !== 'archived' && (
        <SelectField
          name="status"
          label="Status"
          options={STATUSES}
          defaultValue={product?.status}
          hint="Only you can see a draft."
        />
      )}
      <SelectField
        name="kind"
        label="Kind"
        options={PRODUCT_KINDS}
        defaultValue={product?.kind}
        hint="Buyers give an address for physical goods."
      />
      {children}
    </Panel>
  );
}
