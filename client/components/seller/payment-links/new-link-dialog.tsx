import type { NewPaymentLink, Product } from '@markethall/shared';
import { MAX_QUANTITY } from '@markethall/shared/constants';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { PickedProduct, ProductPicker } from '@/components/seller/products/product-picker';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { ListFieldset } from '@/components/staff/fields/list-fieldset';
import { Button } from '@/components/ui/button';
import { ChoiceCards } from '@/components/ui/choices';
import { Select } from '@/components/ui/controls';
import { useFormState } from '@/components/ui/form';
import { FormDialog } from '@/components/ui/form-dialog';
import { QuantityInput } from '@/components/ui/quantity-input';
import type { Saved } from '@/components/ui/use-saved';
import { createOnce, randomKey } from '@/lib/api/browser';
import type { FieldValues } from '@/lib/field-values';
import { usePlanLabels } from '@/lib/use-plan-labels';
import { LinkTerms, readTerms } from './link-terms';

type Kind = 'product' | 'cart';

export function NewLinkDialog({ onSaved }: { onSaved: Saved }): ReactNode {
  const t = useTranslations('paymentLinks');
  const params = useShopParams();

  function read(values: FieldValues): NewPaymentLink {
    const { text, required } = values;
    if (text('kind') === 'product') {
      return { ...readTerms(values), productId: required('productId', t('form.pickOne')) };
    }
    const items = text('lines')
      .split(' ')
      .filter(Boolean)
      .map((line) => ({
        variantId: text(`variant-${line}`),
        quantity: Number(text(`quantity-${line}`)),
      }));
    return { ...readTerms(values), items };
  }

  async function create(body: NewPaymentLink): Promise<void> {
    await createOnce('POST /sellers/:sellerId/payment-links', { params, body });
    await onSaved(t('created'));
  }

  return (
    <FormDialog
      trigger={
        <Button>
          <Plus /> {t('form.new')}
        </Button>
      }
      title={t('form.new')}
      description={t('form.newText')}
      submitLabel={t('form.create')}
      read={read}
      save={create}
    >
      <Goods />
      <LinkTerms />
    </FormDialog>
  );
}

function Goods(): ReactNode {
  const t = useTranslations('paymentLinks.form');
  const [kind, setKind] = useState<Kind>('product');
  const [lines, setLines] = useState<{ key: string; product: Product }[]>([]);
  const { clearErrors } = useFormState();
  const field = kind === 'product' ? 'productId' : 'items';
  const shown = kind === 'product' ? lines.slice(0, 1) : lines;

  function show(next: typeof lines): void {
    setLines(next);
    clearErrors(field);
  }

  return (
    <>
      <ChoiceCards<Kind>
        name="kind"
        label={t('kind')}
        initial="product"
        onChange={setKind}
        options={{
          product: { label: t('product'), hint: t('productHint') },
          cart: { label: t('cart'), hint: t('cartHint') },
        }}
      />
      <input type="hidden" name="productId" value={lines[0]?.product.id ?? ''} />
      <input type="hidden" name="lines" value={lines.map(({ key }) => key).join(' ')} />
      <ListFieldset name={field} legend={t(kind === 'product' ? 'whichProduct' : 'whichItems')}>
        {shown.map(({ key, product }) => (
          <PickedProduct
            key={key}
            product={product}
            button={
              <Button
                variant="ghost"
                size="icon"
                aria-label={t('remove', { title: product.title })}
                onClick={() => show(shown.filter((line) => line.key !== key))}
              >
                <X />
              </Button>
            }
          >
            {kind === 'cart' && <LineFields line={key} product={product} />}
          </PickedProduct>
        ))}
        {(kind === 'cart' || shown.length === 0) && (
          <ProductPicker onPick={(product) => show([...shown, { key: randomKey(), product }])} />
        )}
      </ListFieldset>
    </>
  );
}

function LineFields({
  line,
  product: { variants },
}: {
  line: string;
  product: Product;
}): ReactNode {
  const t = useTranslations('paymentLinks.form');
  const { variantName } = usePlanLabels();
  const [quantity, setQuantity] = useState('1');
  return (
    <>
      <Select
        name={`variant-${line}`}
        aria-label={t('variant')}
        className={variants.length > 1 ? 'min-w-0 flex-1' : 'hidden'}
        options={Object.fromEntries(variants.map((variant) => [variant.id, variantName(variant)]))}
      />
      <QuantityInput
        small
        name={`quantity-${line}`}
        value={quantity}
        max={MAX_QUANTITY}
        onChange={setQuantity}
      />
    </>
  );
}
