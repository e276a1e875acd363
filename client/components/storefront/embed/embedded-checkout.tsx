import type { Product } from '@markethall/shared';
import { ArrowLeft } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect } from 'react';
import { Checkout } from '@/components/storefront/checkout/checkout';
import { ProductOffer } from '@/components/storefront/product/product-offer';
import { useVariantChoice } from '@/components/storefront/product/variant-choice';
import { Button, buttonClass } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { LoadingRows } from '@/components/ui/states';
import { useBuyerFee } from '@/components/ui/use-fees';
import { isSoldOut } from '@/lib/buying';
import { useFormat } from '@/lib/i18n/format';
import { withQuery } from '@/lib/urls';
import { EmbedFooter, EmbedConfirmation } from './embed-parts';
import { useEmbeddedOrder } from './use-embedded-order';
import { usePostToHost } from './use-host';

export interface EmbedSettings {
  apiKey: string;
  hostOrigin: string;
  variantId?: string;
  /** Shows only a button at first. */
  isButton: boolean;
}

export function EmbeddedCheckout({
  product,
  ...settings
}: EmbedSettings & { product: Product }): ReactNode {
  const t = useTranslations('checkout.embed');
  const format = useFormat();
  const { apiKey, hostOrigin, isButton } = settings;
  const { id: productId, title, currency } = product;
  const postToHost = usePostToHost(hostOrigin);
  const choice = useVariantChoice(product.variants, settings.variantId);
  const { stage, setStage, ...checkout } = useEmbeddedOrder(apiKey, hostOrigin, {
    name: isButton ? 'closed' : 'choosing',
  });
  const { variantId, quantity } = choice?.item ?? {};
  const unitPrice = choice?.variant.price ?? 0;
  const fee = useBuyerFee(unitPrice)?.amount ?? 0;

  useEffect(() => postToHost('ready', { productId, title }), [postToHost, productId, title]);
  useEffect(() => {
    if (variantId && quantity) postToHost('change', { variantId, quantity, unitPrice, currency });
  }, [postToHost, variantId, quantity, unitPrice, currency]);

  if (!choice) return null;
  const { variant, item } = choice;
  const soldOut = isSoldOut(variant);

  const addsFee = fee > 0 && unitPrice > 0 && !variant.interval;

  function goBack(): void {
    setStage({ name: 'choosing' });
    postToHost('cancel', { orderId: null });
  }

  // Subscribing needs a sign-in, which only works on the marketplace's own site.
  const buyButton =
    variant.interval && !soldOut ? (
      <a
        href={withQuery('/checkout', { product: product.slug, variant: variant.id })}
        target="_blank"
        className={buttonClass({ size: 'lg', className: 'grow' })}
      >
        {t('subscribe')}
      </a>
    ) : (
      <Button
        size="lg"
        className="grow"
        disabled={soldOut}
        onClick={() => setStage({ name: 'checkout' })}
      >
        {t(soldOut ? 'soldOut' : 'checkOut')}
      </Button>
    );

  return (
    <FocusKeeper state={stage.name}>
      {stage.name === 'closed' && (
        <Button
          size="lg"
          disabled={product.variants.every(isSoldOut)}
          onClick={() => setStage({ name: 'choosing' })}
        >
          {soldOut
            ? t('soldOut')
            : t(addsFee ? 'buyWithFee' : 'buyFor', {
                fee: format.money(fee, currency),
                price: format.money(unitPrice, currency),
                interval: variant.interval ?? 'once',
              })}
        </Button>
      )}
      {stage.name === 'choosing' && (
        <Card className="space-y-4 p-4 sm:p-5">
          <ProductOffer product={product} choice={choice}>
            {buyButton}
          </ProductOffer>
          <EmbedFooter product={product} />
        </Card>
      )}
      {stage.name === 'checkout' && (
        <div className="space-y-3 rounded-2xl border bg-canvas p-2 sm:p-4">
          <Button variant="ghost" size="sm" onClick={goBack}>
            <ArrowLeft /> {t('back')}
          </Button>
          <Checkout items={[item]} {...checkout} />
          <EmbedFooter product={product} />
        </div>
      )}
      {stage.name === 'confirming' && (
        <Card>
          <LoadingRows rows={2} />
        </Card>
      )}
      {stage.name === 'placed' && (
        <EmbedConfirmation {...stage} buyAgain={() => setStage({ name: 'choosing' })} />
      )}
    </FocusKeeper>
  );
}
