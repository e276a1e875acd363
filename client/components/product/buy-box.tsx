'use client';

import type { Product, Variant } from '@markethall/shared';
import Form from 'next/form';
import { type ReactNode, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { AddToCart, InCart } from '@/components/cart/add-to-cart';
import { useSite } from '@/components/site/site-context';
import { Button } from '@/components/ui/button';
import { Price } from '@/components/ui/price';
import { QuantityInput } from '@/components/ui/quantity-input';
import { buyableQuantity, isOwnShop, isSoldOut, maxQuantity } from '@/lib/buying';
import { trialText } from '@/lib/words';
import { OtherOffers } from './other-offers';
import { OwnProductNotice } from './own-product-notice';
import { VariantPicker } from './variant-picker';

const FEW_LEFT = 5;

export function BuyBox({ product }: { product: Product }): ReactNode {
  const { viewer } = useSite();
  const { variants, currency } = product;
  const [chosenId, setChosenId] = useState(variants.find((one) => !isSoldOut(one))?.id);
  const [quantity, setQuantity] = useState('1');
  const variant = variants.find(({ id }) => id === chosenId) ?? variants[0];
  if (!variant) return null;

  const isOwn = isOwnShop(viewer, product.shop);
  const fitsInCart = !variant.interval && !isSoldOut(variant);
  const item = {
    variantId: variant.id,
    unitPrice: variant.price,
    quantity: buyableQuantity(quantity, variant),
  };

  function choose(next: Variant): void {
    setChosenId(next.id);
    setQuantity(String(buyableQuantity(quantity, next)));
  }

  return (
    <Form action="/checkout" prefetch={false} className="mt-4 space-y-6">
      <input type="hidden" name="product" value={product.slug} />
      <div aria-live="polite">
        <p className="text-2xl font-semibold tracking-tight">
          <Price amount={variant.price} currency={currency} interval={variant.interval} />
        </p>
        <p className="mt-1 text-sm font-medium text-accent empty:hidden">{noteOn(variant)}</p>
      </div>
      {variants.length > 1 || variant.title ? (
        <VariantPicker variants={variants} currency={currency} chosen={variant} onChoose={choose} />
      ) : (
        <input type="hidden" name="variant" value={variant.id} />
      )}
      {isOwn ? (
        <OwnProductNotice productId={product.id} />
      ) : (
        <div>
          <div className="flex flex-wrap gap-3">
            {fitsInCart && (
              <>
                <QuantityInput
                  name="quantity"
                  value={quantity}
                  max={maxQuantity(variant)}
                  onChange={setQuantity}
                />
                <AddToCart item={item} size="lg" className="grow basis-36" />
              </>
            )}
            <BuyButton variant={variant} />
          </div>
          <InCart variantId={variant.id} />
        </div>
      )}
      {variant.barcode && !variant.interval && (
        <OtherOffers variant={variant} barcode={variant.barcode} quantity={item.quantity} />
      )}
    </Form>
  );
}

function BuyButton({ variant }: { variant: Variant }): ReactNode {
  const { pending } = useFormStatus();
  const soldOut = isSoldOut(variant);
  const label = variant.interval ? 'Subscribe' : 'Buy now';
  return (
    <Button
      type="submit"
      size="lg"
      variant={variant.interval ? 'primary' : 'secondary'}
      className="grow basis-36"
      disabled={soldOut}
      busy={pending}
    >
      {soldOut ? 'Sold out' : label}
    </Button>
  );
}

function noteOn({ trialDays, stock }: Variant): string | null {
  if (stock === 0) return null;
  if (trialDays) return `Starts with a ${trialText(trialDays)}`;
  return stock !== null && stock <= FEW_LEFT ? `Only ${stock} left` : null;
}
