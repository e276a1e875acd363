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
import type { PictureDraft } from '@/components/ui/picture-picker';
import { PictureTile } from './picture-tile';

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

interface SortablePicturesProps {
  pictures: PictureDraft[];
  onChange: (pictures: PictureDraft[]) => void;
}

export function SortablePictures({ pictures, onChange }: SortablePicturesProps): ReactNode {
  const t = useTranslations('products.pictures.dragging');
  const sensors = useSensors(
    useSensor(MouseSensor, MOUSE),
    useSensor(TouchSensor, TOUCH),
    useSensor(KeyboardSensor, KEYBOARD),
  );
  const indexOf = ({ id }: { id: UniqueIdentifier }): number =>
    pictures.findIndex((picture) => picture.id === id);

  const announcements: Announcements = {
    onDragStart: ({ active }) => t('lifted', { number: indexOf(active) + 1 }),
    onDragOver: ({ over }) =>
      over ? t('over', { number: indexOf(over) + 1, total: pictures.length }) : undefined,
    onDragEnd: ({ active, over }) => t('dropped', { number: indexOf(over ?? active) + 1 }),
    onDragCancel: () => t('cancelled'),
  };

  function drop({ active, over }: DragEndEvent): void {
    if (over) onChange(arrayMove(pictures, indexOf(active), indexOf(over)));
  }

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements, screenReaderInstructions: { draggable: t('instructions') } }}
      onDragEnd={drop}
    >
      <SortableContext items={pictures}>
        {pictures.map((picture, index) => (
          <PictureTile
            key={picture.id}
            picture={picture}
            number={index + 1}
            onDescribe={(alt) => onChange(pictures.with(index, { ...picture, alt }))}
            onRemove={() => onChange(pictures.toSpliced(index, 1))}
          />
        ))}
      </SortableContext>
    </DndContext>
  );
}
