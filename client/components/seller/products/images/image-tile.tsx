import { useSortable } from '@dnd-kit/sortable';
import { clsx } from 'clsx';
import { GripVertical, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { ConflictNote, describeText, useHasConflict } from '@/components/ui/conflict-note';
import { Input } from '@/components/ui/controls';
import type { ImageDraft } from '@/components/ui/image-picker';

interface ImageTileProps {
  image: ImageDraft;
  number: number;
  onDescribe: (alt: string) => void;
  onRemove: () => void;
}

export function ImageTile({ image, number, onDescribe, onRemove }: ImageTileProps): ReactNode {
  const t = useTranslations('products.images');
  const {
    setNodeRef,
    setActivatorNodeRef,
    attributes,
    listeners,
    transform,
    transition,
    isDragging,
  } = useSortable({ id: image.id });
  const name = `images.${number - 1}.alt`;
  const hasConflict = useHasConflict(name);
  const noteId = useId();

  return (
    <div
      ref={setNodeRef}
      className={clsx('relative space-y-2', isDragging && 'z-10')}
      style={{
        transform: transform ? `translate(${transform.x}px, ${transform.y}px)` : undefined,
        transition,
      }}
    >
      <div
        {...listeners}
        className={clsx(
          'relative aspect-square touch-manipulation rounded-xl select-none',
          isDragging ? 'cursor-grabbing shadow-float ring-2 ring-accent' : 'cursor-grab',
        )}
      >
        {/* Pointer events are off, or a long press would open the browser's "save image" menu. */}
        <img
          src={image.url}
          alt={t('numbered', { number })}
          className="pointer-events-none absolute inset-0 size-full rounded-xl bg-sunken object-cover"
        />
        <Button
          {...attributes}
          ref={setActivatorNodeRef}
          variant="secondary"
          size="icon"
          className="absolute top-1.5 left-1.5 cursor-[inherit]! touch-none"
          aria-label={t('move', { number })}
        >
          <GripVertical />
        </Button>
        {number === 1 && (
          <span className="absolute bottom-1.5 left-1.5 flex">
            <Badge label={t('cover')} tone="accent" />
          </span>
        )}
      </div>
      <Button
        variant="secondary"
        size="icon"
        className="absolute top-1.5 right-1.5"
        aria-label={t('remove', { number })}
        onClick={onRemove}
      >
        <X />
      </Button>
      <label className="block">
        <span className="mb-1 block text-xs text-muted">{t('alt')}</span>
        <Input
          name={name}
          aria-invalid={hasConflict}
          aria-describedby={hasConflict ? noteId : undefined}
          aria-label={t('altOf', { number })}
          placeholder={t('altPlaceholder')}
          autoComplete="off"
          maxLength={200}
          className="text-ellipsis"
          value={image.alt ?? ''}
          onChange={({ target }) => onDescribe(target.value)}
        />
      </label>
      <ConflictNote id={noteId} name={name} describe={describeText} />
    </div>
  );
}
