import type { CartProposal, ChatEvent, HandOver, ProductCard } from '@markethall/shared';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ContactShop } from '@/components/sales/conversations/contact-shop';
import { useCart } from '@/components/storefront/cart/cart-context';
import { ActionButton } from '@/components/ui/action-button';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { Price } from '@/components/ui/price';
import { Thumbnail } from '@/components/ui/responsive-image';
import { useSite } from '@/components/ui/site/site-context';
import { TitleCell } from '@/components/ui/table';
import { callApi } from '@/lib/api/browser';
import { pathOf } from '@/lib/urls';

const CARD = 'space-y-3 rounded-xl border p-3';

/**
 * The model's output is rendered as plain text. Links, prices and buttons come only from the
 * server's own data.
 */
export function ChatEventView({ event }: { event: ChatEvent }): ReactNode {
  switch (event.type) {
    case 'text':
      return <p className="leading-relaxed whitespace-pre-line">{event.text.trim()}</p>;
    case 'products':
      return <FoundProducts products={event.products} />;
    case 'cart_proposal':
      return <Proposal {...event.proposal} />;
    case 'hand_over':
      return <HandOverCard {...event.handOver} />;
    case 'error':
      return <Notice tone="bad">{event.detail}</Notice>;
    case 'done':
      return null;
  }
}

function FoundProducts({ products }: { products: ProductCard[] }): ReactNode {
  return (
    <ul className="divide-y rounded-xl border">
      {products.map(({ id, slug, title, image, price, currency, interval, priceVaries }) => (
        <li key={id}>
          <Link href={pathOf('products', slug)} className="block rounded-xl p-2 hover:bg-sunken">
            <TitleCell
              media={<Thumbnail image={image} />}
              title={title}
              detail={
                <Price amount={price} currency={currency} interval={interval} from={priceVaries} />
              }
            />
          </Link>
        </li>
      ))}
    </ul>
  );
}

function Proposal({
  variantId,
  quantity,
  unitPrice,
  title,
  variantTitle,
  image,
}: CartProposal): ReactNode {
  const t = useTranslations('assistant.proposal');
  const { currency } = useSite().marketplace;
  const { cart, edit } = useCart();
  const line = cart?.items.find((item) => item.variantId === variantId);

  function confirm(): Promise<void> {
    const body = { quantity, unitPrice };
    if (!line)
      return edit({ send: () => callApi('POST /cart/items', { body: { ...body, variantId } }) });
    const params = { itemId: line.id };
    return edit({
      send: () =>
        quantity > 0
          ? callApi('PATCH /cart/items/:itemId', { params, body })
          : callApi('DELETE /cart/items/:itemId', { params }),
    });
  }

  return (
    <div className={CARD}>
      <TitleCell
        media={<Thumbnail image={image} />}
        title={[title, variantTitle].filter(Boolean).join(' · ')}
        detail={<Price amount={unitPrice} currency={currency} />}
      />
      {(line?.quantity ?? 0) === quantity ? (
        <p className="flex items-center gap-2">
          <Check className="size-4 text-good" />
          <span className="flex-1">{t('done', { quantity })}</span>
          <Link href="/cart" className="text-link">
            {t('viewCart')}
          </Link>
        </p>
      ) : (
        <ActionButton size="sm" className="w-full" action={confirm}>
          {t(line ? 'change' : 'add', { quantity })}
        </ActionButton>
      )}
    </div>
  );
}

function HandOverCard({ shop, ...subject }: HandOver): ReactNode {
  const t = useTranslations('assistant');
  return (
    <div className={CARD}>
      <p className="font-medium">{t('handOver', { shop: shop.name })}</p>
      <p className="whitespace-pre-line text-muted">{subject.draft}</p>
      <ContactShop sellerId={shop.id} {...subject} />
    </div>
  );
}
