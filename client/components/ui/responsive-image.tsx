import type { Image } from '@markethall/shared';
import { clsx } from 'clsx';
import { ImageIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface ResponsiveImageProps {
  image: Image | null | undefined;
  sizes: string;
  /** Sets the size and shape. */
  className?: string;
  /** Omits the alt text, because nearby text says the same. */
  decorative?: boolean;
  /** Disables lazy loading, for an image above the fold. */
  eager?: boolean;
}

/** Fills its container, and zooms slightly when the surrounding `group` is hovered. */
export function ResponsiveImage({
  image,
  sizes,
  className,
  decorative,
  eager,
}: ResponsiveImageProps): ReactNode {
  return (
    <div
      className={clsx(
        'relative grid shrink-0 place-items-center overflow-hidden bg-sunken',
        className,
      )}
    >
      {image ? (
        <img
          src={image.url}
          srcSet={image.srcSet}
          sizes={sizes}
          width={image.width}
          height={image.height}
          alt={decorative ? '' : image.alt}
          loading={eager ? 'eager' : 'lazy'}
          className="absolute inset-0 size-full object-cover transition-transform duration-500 ease-out group-hover:scale-104"
        />
      ) : (
        <ImageIcon className="size-2/5 max-h-12 max-w-12 text-line-strong" strokeWidth={1.4} />
      )}
    </div>
  );
}

export function Thumbnail({
  image,
  large,
}: Pick<ResponsiveImageProps, 'image'> & { large?: boolean }): ReactNode {
  return (
    <ResponsiveImage
      image={image}
      sizes="64px"
      decorative
      className={large ? 'size-16 rounded-xl' : 'size-10 rounded-lg'}
    />
  );
}
