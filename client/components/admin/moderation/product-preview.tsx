import type { Product } from '@markethall/shared';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LowestPrice } from '@/components/staff/products/lowest-price';
import { useProductKinds } from '@/components/staff/products/product-labels';
import { Link } from '@/components/ui/link';
import { Prose } from '@/components/ui/prose';
import { ResponsiveImage, Thumbnail } from '@/components/ui/responsive-image';
import { withQuery } from '@/lib/urls';

/** Shows everything that buyers would see, because an unapproved product has no public page. */
export function ProductPreview({ product }: { product: Product }): ReactNode {
  const t = useTranslations('moderation.preview');
  const kinds = useProductKinds();
  const { title, shop, images, category, kind, description } = product;

  return (
    <div className="space-y-2">
      <div className="flex items-start gap-3">
        <Thumbnail image={images[0]} large />
        <div className="min-w-0">
          <h2 className="font-semibold">{title}</h2>
          <p className="text-[13px] text-muted">
            <Link
              href={withQuery('/admin/sellers', { q: shop.name })}
              className="underline underline-offset-2"
            >
              {shop.name}
            </Link>{' '}
            · {category?.path ?? kinds[kind]}
          </p>
          <LowestPrice product={product} />
        </div>
      </div>
      <details className="peer group">
        <summary className="flex w-fit list-none items-center gap-1 rounded-sm py-0.5 font-medium text-accent [&::-webkit-details-marker]:hidden">
          <ChevronRight className="size-4 transition group-open:rotate-90" />
          {t('whole', { count: images.length })}
        </summary>
        <ProductDetails product={product} />
      </details>
      <p className="line-clamp-2 max-w-prose text-muted peer-open:hidden">{description}</p>
    </div>
  );
}

function ProductDetails({ product }: { product: Product }): ReactNode {
  const t = useTranslations('moderation.preview');
  const { images, descriptionHtml, variants, tags, files } = product;
  const lists = {
    variants: variants.flatMap(({ title }) => title ?? []),
    tags,
    files: files.map(({ name }) => name),
  };

  return (
    <div className="mt-3 space-y-4">
      <div className="flex flex-wrap gap-2 empty:hidden">
        {images.map((image) => (
          <a
            key={image.id}
            href={image.url}
            target="_blank"
            rel="noreferrer"
            className="rounded-xl"
          >
            <ResponsiveImage
              image={image}
              sizes="144px"
              className="size-28 rounded-xl sm:size-36"
            />
          </a>
        ))}
      </div>
      {descriptionHtml ? (
        <Prose html={descriptionHtml} className="max-w-prose" />
      ) : (
        <p className="text-muted">{t('noDescription')}</p>
      )}
      {(['variants', 'tags', 'files'] as const).map(
        (name) =>
          lists[name].length > 0 && (
            <p key={name} className="text-muted">
              {t(name, { list: lists[name].join(', ') })}
            </p>
          ),
      )}
    </div>
  );
}
