import { MAX_IMAGE_BYTES } from '@markethall/shared/constants';
import { clsx } from 'clsx';
import { ImagePlus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useState } from 'react';
import { randomKey } from '@/lib/api/browser';
import type { Words } from '@/lib/i18n/words';
import { Button } from './button';
import { useFormState } from './form';

/** A stored image, or a file that is uploaded when the form is saved. */
export interface PictureDraft {
  id: string;
  url: string;
  alt?: string;
  file?: File;
}

export const PICTURE_TYPES = ['jpeg', 'png', 'webp', 'gif', 'avif'].map((type) => `image/${type}`);
export const MAX_MB = MAX_IMAGE_BYTES / 1024 / 1024;

export function pictureProblem({ name, type, size }: File, t: Words<'ui.pictures'>): string | null {
  if (!PICTURE_TYPES.includes(type)) return t('wrongType', { name });
  return size > MAX_IMAGE_BYTES ? t('tooLarge', { name, megabytes: MAX_MB }) : null;
}

export interface PicturePickerProps {
  pictures: PictureDraft[];
  onChange: (pictures: PictureDraft[]) => void;
  max: number;
  /** The error shown when the user adds more than `max`. */
  tooMany: string;
  /** Renders custom, larger tiles instead of the default ones. */
  tiles?: (change: (pictures: PictureDraft[]) => void) => ReactNode;
}

export function PicturePicker(props: PicturePickerProps): ReactNode {
  const t = useTranslations('ui.pictures');
  const { pictures, onChange, max, tooMany, tiles } = props;
  const errorId = useId();
  const { fields, clearErrors } = useFormState();
  const [refusal, setRefusal] = useState<string>();
  const error = refusal ?? fields.file;
  const room = max - pictures.length;

  function change(next: PictureDraft[], problem?: string): void {
    setRefusal(problem);
    clearErrors('file');
    onChange(next);
  }

  function add(files: File[]): void {
    const usable = files.filter((file) => !pictureProblem(file, t));
    const added = usable
      .slice(0, room)
      .map((file) => ({ id: randomKey(), url: URL.createObjectURL(file), file }));
    const excess = usable.length > room ? tooMany : undefined;
    change(
      [...pictures, ...added],
      files.map((file) => pictureProblem(file, t)).find(Boolean) ?? excess,
    );
  }

  return (
    <>
      <div
        className={clsx(
          'grid gap-3',
          tiles ? 'grid-cols-2 sm:grid-cols-3' : 'grid-cols-3 sm:grid-cols-4',
        )}
      >
        {tiles
          ? tiles(change)
          : pictures.map(({ id, url }, index) => (
              <div key={id} className="relative aspect-square">
                <img
                  src={url}
                  alt={t('picture', { number: index + 1 })}
                  className="absolute inset-0 size-full rounded-xl bg-sunken object-cover"
                />
                <Button
                  variant="secondary"
                  size="icon"
                  className="absolute top-1.5 right-1.5"
                  aria-label={t('remove', { number: index + 1 })}
                  onClick={() => change(pictures.toSpliced(index, 1))}
                >
                  <X />
                </Button>
              </div>
            ))}
        <label
          className={clsx(
            'relative flex flex-col items-center justify-center gap-1.5 rounded-xl border border-dashed border-line-strong p-2 text-center text-[13px] font-medium text-muted transition',
            'outline-offset-2 outline-accent hover:bg-sunken has-focus-visible:outline-2',
            pictures.length === 0 ? 'col-span-full h-32' : 'aspect-square',
            room <= 0 && 'hidden',
          )}
        >
          <ImagePlus className="size-5" /> {t('add')}
          {/* The invisible input covers the tile, so files can also be dropped on it. */}
          <input
            type="file"
            name="file"
            multiple
            accept={PICTURE_TYPES.join()}
            aria-invalid={Boolean(fields.file)}
            aria-describedby={error && errorId}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            onChange={({ target }) => {
              add(Array.from(target.files ?? []));
              target.value = '';
            }}
          />
        </label>
      </div>
      {error && (
        <p id={errorId} role="alert" className="text-[13px] text-bad">
          {error}
        </p>
      )}
    </>
  );
}
