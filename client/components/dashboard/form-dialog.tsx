'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { useSite } from '@/components/site/site-context';
import { Button, type ButtonLook } from '@/components/ui/button';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { readTyped, type TypedValues } from '@/lib/typed-values';

interface FormDialogProps<Body> {
  /** The button that opens it. */
  trigger: ReactNode;
  title: string;
  description: string;
  submitLabel: string;
  submitVariant?: ButtonLook['variant'];
  /** For where "Cancel" would be misread. */
  closeLabel?: string;
  read: (values: TypedValues) => Body;
  save: (body: Body) => Promise<unknown>;
  /** The fields, which start afresh each time that it opens. */
  children?: ReactNode;
}

export function FormDialog<Body>(props: FormDialogProps<Body>): ReactNode {
  const t = useTranslations('dashboard');
  const { currency } = useSite().marketplace;
  const [open, setOpen] = useState(false);

  async function submit(read: ReadField): Promise<void> {
    await props.save(readTyped(read, currency, props.read));
    setOpen(false);
  }

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>{props.trigger}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-shade/55 p-3 backdrop-blur-xs sm:p-6">
          <Dialog.Content
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            className={clsx(
              'w-full max-w-lg animate-rise rounded-2xl border bg-surface p-5 shadow-float sm:p-6',
              // Held at the top, a form that grows does not move the field that is being typed in.
              props.children && 'self-start sm:mt-[5vh]',
            )}
          >
            <Dialog.Title className="text-lg font-semibold tracking-tight">
              {props.title}
            </Dialog.Title>
            <Dialog.Description className="mt-1 text-sm leading-relaxed text-muted">
              {props.description}
            </Dialog.Description>
            <Form onSubmit={submit} className="mt-5 space-y-4">
              {props.children}
              <FormError />
              <div className="flex flex-wrap justify-end gap-2 pt-2">
                <Dialog.Close asChild>
                  <Button variant="secondary">{props.closeLabel ?? t('cancel')}</Button>
                </Dialog.Close>
                <SubmitButton variant={props.submitVariant}>{props.submitLabel}</SubmitButton>
              </div>
            </Form>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
