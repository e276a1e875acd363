import {
  type Announcements,
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  MouseSensor,
  TouchSensor,
  type TouchSensorOptions,
  type UniqueIdentifier,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { arrayMove, SortableContext, sortableKeyboardCoordinates } from '@dnd-kit/sortable';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import type { ImageDraft } from '@/components/ui/image-picker';
import { ImageTile } from './image-tile';

const MOUSE = { activationConstraint: { distance: 4 } };
const KEYBOARD = { coordinateGetter: sortableKeyboardCoordinates };

/**
 * On touch screens, dragging needs a long press so that swiping still scrolls. The handle drags
 * immediately.
 */
const TOUCH: TouchSensorOptions = {
  activationConstraint: { delay: 250, tolerance: 8 },
  bypassActivationConstraint: ({ event: { target }, activeNode }) =>
    target instanceof Node && Boolean(activeNode.activatorNode.current?.contains(target)),
};

interface SortableImagesProps {
  images: ImageDraft[];
  onChange: (images: ImageDraft[]) => void;
}

export function SortableImages({ images, onChange }: SortableImagesProps): ReactNode {
  const t = useTranslations('products.images.dragging');
  const sensors = useSensors(
    useSensor(MouseSensor, MOUSE),
    useSensor(TouchSensor, TOUCH),
    useSensor(KeyboardSensor, KEYBOARD),
  );
  const indexOf = ({ id }: { id: UniqueIdentifier }): number =>
    images.findIndex((image) => image.id === id);

  const announcements: Announcements = {
    onDragStart: ({ active }) => t('lifted', { number: indexOf(active) + 1 }),
    onDragOver: ({ over }) =>
      over ? t('over', { number: indexOf(over) + 1, total: images.length }) : undefined,
    onDragEnd: ({ active, over }) => t('dropped', { number: indexOf(over ?? active) + 1 }),
    onDragCancel: () => t('cancelled'),
  };

  function drop({ active, over }: DragEndEvent): void {
    if (over) onChange(arrayMove(images, indexOf(active), indexOf(over)));
  }

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements, screenReaderInstructions: { draggable: t('instructions') } }}
      onDragEnd={drop}
    >
      <SortableContext items={images}>
        {images.map((image, index) => (
          <ImageTile
            key={image.id}
            image={image}
            number={index + 1}
            onDescribe={(alt) => onChange(images.with(index, { ...image, alt }))}
            onRemove={() => onChange(images.toSpliced(index, 1))}
          />
        ))}
      </SortableContext>
    </DndContext>
  );
}
