import type { Shop } from '@markethall/shared';
import { CalendarDays, MapPin, Package } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ContactShop } from '@/components/conversations/contact-shop';
import { LocalTime } from '@/components/ui/local-time';
import { Picture } from '@/components/ui/picture';
import { useFormat } from '@/lib/i18n/format';
import { PageTitle } from '@/components/ui/page-title';

export function ShopBanner({ shop }: { shop: Shop }): ReactNode {
  const t = useTranslations('catalogue.shops');
  const format = useFormat();
  return (
    <header className="mb-10 flex gap-10 overflow-hidden rounded-3xl bg-sunken px-5 sm:px-10 lg:pl-12">
      <div className="min-w-0 flex-1 self-center py-8 sm:py-12">
        <PageTitle>{shop.name}</PageTitle>
        <p className="mt-3 max-w-xl leading-relaxed whitespace-pre-line text-muted">
          {shop.description}
        </p>
        <ul className="mt-5 flex flex-wrap gap-x-5 gap-y-2 text-sm *:flex *:items-center *:gap-1.5 [&_svg]:size-4 [&_svg]:text-accent">
          <li>
            <MapPin /> {format.country(shop.country)}
          </li>
          <li>
            <Package /> {t('productCount', { count: shop.productCount })}
          </li>
          <li>
            <CalendarDays />
            <span>{t.rich('opened', { day: () => <LocalTime value={shop.createdAt} /> })}</span>
          </li>
        </ul>
        <div className="mt-5 empty:hidden">
          <ContactShop sellerId={shop.id} />
        </div>
      </div>
      <div className="flex items-end gap-2.5 pt-10 max-lg:hidden">
        {shop.images.map((image) => (
          <Picture
            key={image.id}
            image={image}
            sizes="240px"
            className="aspect-3/4 w-32 rounded-t-full even:w-44"
            decorative
          />
        ))}
      </div>
    </header>
  );
}
