'use client';

import { AlertDialog } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { Button } from './button';
import { Form, FormError, SubmitButton } from './form';

interface ConfirmDialogProps {
  /** The button that opens it. */
  children: ReactNode;
  title: string;
  description: string;
  confirmLabel: string;
  cancelLabel: string;
  action: () => Promise<unknown>;
}

export function ConfirmDialog(props: ConfirmDialogProps): ReactNode {
  const [open, setOpen] = useState(false);

  async function confirm(): Promise<void> {
    await props.action();
    setOpen(false);
  }

  return (
    <AlertDialog.Root open={open} onOpenChange={setOpen}>
      <AlertDialog.Trigger asChild>{props.children}</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-shade/55 p-4 backdrop-blur-xs">
          <AlertDialog.Content className="w-full max-w-md animate-rise rounded-2xl border bg-surface p-6 shadow-float">
            <AlertDialog.Title className="text-lg font-semibold tracking-tight">
              {props.title}
            </AlertDialog.Title>
            <AlertDialog.Description className="mt-2 text-sm leading-relaxed text-muted">
              {props.description}
            </AlertDialog.Description>
            <Form onSubmit={confirm} className="mt-6 space-y-4">
              <FormError />
              <div className="flex flex-wrap justify-end gap-2">
                <AlertDialog.Cancel asChild>
                  <Button variant="secondary">{props.cancelLabel}</Button>
                </AlertDialog.Cancel>
                <SubmitButton variant="danger">{props.confirmLabel}</SubmitButton>
              </div>
            </Form>
          </AlertDialog.Content>
        </AlertDialog.Overlay>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
