'use client';

import type { Image } from '@markethall/shared';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { ResponsiveImage } from '@/components/ui/responsive-image';
import { GalleryThumbnails } from './gallery-thumbnails';

const SIZES = '(min-width: 1280px) 576px, (min-width: 768px) 48vw, 100vw';
const FRAME = 'aspect-square w-full [&_img]:object-contain';

const STEPS = [
  { by: -1, label: 'previous', icon: ChevronLeft, side: 'left-3' },
  { by: 1, label: 'next', icon: ChevronRight, side: 'right-3' },
] as const;

export function Gallery({ images }: { images: Image[] }): ReactNode {
  return (
    <div className="top-24 md:sticky">
      {images.length > 1 ? (
        <Slides images={images} />
      ) : (
        <ResponsiveImage image={images[0]} sizes={SIZES} className={`${FRAME} rounded-3xl`} eager />
      )}
    </div>
  );
}

/** Uses native scrolling, so swiping and the arrow keys work as usual. */
function Slides({ images }: { images: Image[] }): ReactNode {
  const t = useTranslations('product.gallery');
  const strip = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState(0);

  function show(index: number): void {
    const wrapped = (index + images.length) % images.length;
    setShown(wrapped);
    strip.current?.scrollTo({ left: wrapped * strip.current.clientWidth });
  }

  return (
    <>
      <div className="relative">
        <div
          ref={strip}
          role="group"
          aria-label={t('label')}
          tabIndex={0}
          className="flex snap-x snap-mandatory overflow-x-auto overscroll-x-contain rounded-3xl [scrollbar-width:none]"
          onScroll={({ currentTarget }) =>
            setShown(Math.round(currentTarget.scrollLeft / currentTarget.clientWidth))
          }
        >
          {images.map((image, index) => (
            <ResponsiveImage
              key={image.id}
              image={image}
              sizes={SIZES}
              className={`${FRAME} snap-center snap-always`}
              eager={index === 0}
            />
          ))}
        </div>
        {STEPS.map(({ by, label, icon: Icon, side }) => (
          <button
            key={label}
            type="button"
            aria-label={t(label)}
            onClick={() => show(shown + by)}
            className={`absolute top-1/2 grid size-10 -translate-y-1/2 place-items-center rounded-full bg-surface/90 shadow-card transition hover:bg-surface noscript:hidden pointer-coarse:hidden ${side}`}
          >
            <Icon className="size-5" />
          </button>
        ))}
        <p className="pointer-events-none absolute right-3 bottom-3 rounded-full bg-surface px-2.5 py-1 text-xs font-medium tabular-nums noscript:hidden">
          {shown + 1} / {images.length}
        </p>
      </div>
      <GalleryThumbnails images={images} shown={shown} onChoose={show} />
    </>
  );
}
