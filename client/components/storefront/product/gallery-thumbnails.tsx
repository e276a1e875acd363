import type { Image } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { Thumbnail } from '@/components/ui/responsive-image';

interface GalleryThumbnailsProps {
  images: Image[];
  shown: number;
  onChoose: (index: number) => void;
}

/** Uses radio buttons, so that all the thumbnails are a single tab stop. */
export function GalleryThumbnails({ images, shown, onChoose }: GalleryThumbnailsProps): ReactNode {
  const t = useTranslations('product.gallery');
  const row = useRef<HTMLDivElement>(null);

  // `scrollIntoView` would scroll the page too.
  useEffect(() => {
    const thumbnail = row.current?.children[shown];
    if (!row.current || !(thumbnail instanceof HTMLElement)) return;
    const left = thumbnail.offsetLeft - (row.current.clientWidth - thumbnail.clientWidth) / 2;
    row.current.scrollTo({ left });
  }, [shown]);

  return (
    <div
      ref={row}
      role="radiogroup"
      aria-label={t('shown')}
      className="relative -mx-1.5 mt-2.5 flex gap-3 overflow-x-auto p-1.5 [scrollbar-width:thin] motion-safe:scroll-smooth noscript:hidden"
    >
      {images.map((image, index) => (
        <label
          key={image.id}
          className="relative rounded-xl ring-ink ring-offset-2 ring-offset-canvas has-checked:ring-2"
        >
          <Thumbnail image={image} large />
          <input
            type="radio"
            name="picture"
            aria-label={t('image', { number: index + 1 })}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded-xl outline-offset-4"
            checked={index === shown}
            onChange={() => onChoose(index)}
          />
        </label>
      ))}
    </div>
  );
}
