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
import { type ReactNode, useId } from 'react';
import type { PictureDraft } from '@/components/ui/picture-picker';
import { PictureTile } from './picture-tile';

const MOUSE = { activationConstraint: { distance: 4 } };
const KEYBOARD = { coordinateGetter: sortableKeyboardCoordinates };

/** A swipe over a picture scrolls the page, so it takes a long press. Its handle drags at once. */
const TOUCH: TouchSensorOptions = {
  activationConstraint: { delay: 250, tolerance: 8 },
  bypassActivationConstraint: ({ event: { target }, activeNode }) =>
    target instanceof Node && Boolean(activeNode.activatorNode.current?.contains(target)),
};

const INSTRUCTIONS = {
  draggable:
    'Press Space to lift the picture, the arrow keys to move it, and Space to put it down.',
};

interface SortablePicturesProps {
  pictures: PictureDraft[];
  onChange: (pictures: PictureDraft[]) => void;
}

export function SortablePictures({ pictures, onChange }: SortablePicturesProps): ReactNode {
  const sensors = useSensors(
    useSensor(MouseSensor, MOUSE),
    useSensor(TouchSensor, TOUCH),
    useSensor(KeyboardSensor, KEYBOARD),
  );
  const indexOf = ({ id }: { id: UniqueIdentifier }): number =>
    pictures.findIndex((picture) => picture.id === id);

  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picture ${indexOf(active) + 1} is lifted.`,
    onDragOver: ({ over }) =>
      over ? `Place ${indexOf(over) + 1} of ${pictures.length}.` : undefined,
    onDragEnd: ({ active, over }) => `It is now picture ${indexOf(over ?? active) + 1}.`,
    onDragCancel: () => 'The picture stays where it was.',
  };

  function drop({ active, over }: DragEndEvent): void {
    if (over) onChange(arrayMove(pictures, indexOf(active), indexOf(over)));
  }

  return (
    <DndContext
      id={useId()}
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements, screenReaderInstructions: INSTRUCTIONS }}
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
