'use client';

import type { Image } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { Picture, Thumbnail } from '@/components/ui/picture';

export function Gallery({ images }: { images: Image[] }): ReactNode {
  const [shown, setShown] = useState(0);
  return (
    <div className="top-24 md:sticky">
      <Picture
        image={images[shown]}
        sizes="(min-width: 1280px) 576px, (min-width: 768px) 48vw, 100vw"
        className="aspect-square rounded-3xl [&_img]:object-contain"
        eager
      />
      {images.length > 1 && (
        <div className="mt-4 flex flex-wrap gap-3">
          {images.map((image, index) => (
            <button
              key={image.id}
              type="button"
              aria-label={`Show picture ${index + 1}`}
              aria-pressed={index === shown}
              className="rounded-xl ring-ink ring-offset-2 ring-offset-canvas outline-offset-4 aria-pressed:ring-2"
              onClick={() => setShown(index)}
            >
              <Thumbnail image={image} large />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
