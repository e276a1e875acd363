'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { readTyped, type TypedValues } from '@/lib/typed-values';
import type { ButtonLook } from './button';
import { DialogForm } from './dialog-form';
import type { ReadField } from './form';
import { useSite } from './site/site-context';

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
      <DialogForm
        title={props.title}
        description={props.description}
        closeLabel={props.closeLabel ?? t('cancel')}
        submitLabel={props.submitLabel}
        submitVariant={props.submitVariant}
        onSubmit={submit}
        // Held at the top, a form that grows does not move the field that is being typed in.
        className={clsx('max-w-lg', props.children && 'self-start sm:mt-[5vh]')}
      >
        {props.children}
      </DialogForm>
    </Dialog.Root>
  );
}
