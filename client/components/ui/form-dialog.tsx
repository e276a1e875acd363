'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { Dialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { parseFields, type FieldValues } from '@/lib/field-values';
import type { SaveEdit } from '@/lib/use-edit';
import type { ButtonStyle } from './button';
import { DialogForm } from './dialog-form';
import type { ReadField } from './form';
import { useSite } from './site/site-context';

interface FormDialogProps<Body> {
  /** The button that opens it. */
  trigger: ReactNode;
  title: string;
  description: string;
  submitLabel: string;
  submitVariant?: ButtonStyle['variant'];
  /** Replaces "Cancel" where that would be ambiguous, such as when cancelling a subscription. */
  closeLabel?: string;
  /** The record that it edits, if someone else can edit it too. `save` then also gets `previous`. */
  record?: object;
  read: (values: FieldValues) => Body;
  save: (body: Body) => Promise<unknown>;
  /** The fields. They are reset each time the dialog opens. */
  children?: ReactNode;
}

export function FormDialog<Body>(props: FormDialogProps<Body>): ReactNode {
  const t = useTranslations('dashboard');
  const { currency } = useSite().marketplace;
  const [open, setOpen] = useState(false);

  async function submit(read: ReadField, saveEdit: SaveEdit): Promise<void> {
    const body = parseFields(read, currency, props.read);
    await (body instanceof Object ? saveEdit(body, props.save) : props.save(body));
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
        record={props.record}
        onSubmit={submit}
        // Aligned to the top, so the field being typed in does not move when the form grows.
        className={clsx('max-w-lg', props.children && 'self-start sm:mt-[5vh]')}
      >
        {props.children}
      </DialogForm>
    </Dialog.Root>
  );
}
