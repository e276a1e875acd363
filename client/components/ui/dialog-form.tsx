import { clsx } from 'clsx';
import { Dialog } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { confirmLeave } from '@/lib/unsaved-work';
import type { SaveEdit } from '@/lib/use-edit';
import { Button, type ButtonStyle } from './button';
import { Form, FormError, type ReadField, SubmitButton } from './form';

interface DialogFormProps {
  title: string;
  description: string;
  closeLabel: string;
  submitLabel: string;
  submitVariant?: ButtonStyle['variant'];
  record?: object;
  onSubmit: (read: ReadField, saveEdit: SaveEdit) => Promise<void>;
  /** Restores focus when a dialog without a trigger closes. */
  onCloseAutoFocus?: () => void;
  /** Sets the width and position. */
  className: string;
  children?: ReactNode;
}

/** The content of a dialog that holds a form. Render it inside a `Dialog.Root`. */
export function DialogForm(props: DialogFormProps): ReactNode {
  const content = useRef<HTMLDivElement>(null);

  function askFirst(event: { preventDefault: () => void }): void {
    if (!confirmLeave(content.current)) event.preventDefault();
  }

  return (
    <Dialog.Portal>
      <Dialog.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-shade/55 p-3 backdrop-blur-xs sm:p-6">
        <Dialog.Content
          ref={content}
          onEscapeKeyDown={askFirst}
          // A stray click must not throw away what was typed.
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={props.onCloseAutoFocus}
          className={clsx(
            'w-full animate-rise rounded-2xl border bg-surface p-5 shadow-float sm:p-6',
            props.className,
          )}
        >
          <Dialog.Title className="text-lg font-semibold tracking-tight">
            {props.title}
          </Dialog.Title>
          <Dialog.Description className="mt-1 text-sm leading-relaxed text-muted">
            {props.description}
          </Dialog.Description>
          <Form record={props.record} onSubmit={props.onSubmit} className="mt-5 space-y-4">
            {props.children}
            <FormError />
            <div className="flex flex-wrap justify-end gap-2 pt-2">
              <Dialog.Close asChild onClick={askFirst}>
                <Button variant="secondary">{props.closeLabel}</Button>
              </Dialog.Close>
              <SubmitButton variant={props.submitVariant}>{props.submitLabel}</SubmitButton>
            </div>
          </Form>
        </Dialog.Content>
      </Dialog.Overlay>
    </Dialog.Portal>
  );
}
