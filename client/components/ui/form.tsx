'use client';

import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { ApiError, messageOf } from '@/lib/api/errors';
import { useHydrated } from '@/lib/use-hydrated';
import { Button, type ButtonProps } from './button';
import { Notice } from './notice';

/** Gives the text of the field with that name, as it was typed. */
export type ReadField = (name: string) => string;

interface Failure {
  fields: Partial<Record<string, string>>;
  /** What belongs to no field on screen. */
  message?: string;
}

interface FormState extends Failure {
  busy: boolean;
  /** Drops the error of the field with that name, and those of the fields under it. */
  clearErrors: (name: string) => void;
}

const FormContext = createContext<FormState>({
  fields: {},
  busy: false,
  clearErrors: () => undefined,
});

export function useFormState(): FormState {
  return use(FormContext);
}

interface FormProps {
  onSubmit: (read: ReadField) => Promise<unknown>;
  className?: string;
  children: ReactNode;
}

/** Fields are named by their path in the API's body, which is how an error finds its field. */
export function Form({ onSubmit, className, children }: FormProps): ReactNode {
  const [failure, setFailure] = useState<Failure>({ fields: {} });
  const [busy, setBusy] = useState(false);
  const element = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (busy) return;
    element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [busy]);

  async function submit(form: HTMLFormElement): Promise<void> {
    const data = new FormData(form);
    setBusy(true);
    setFailure({ fields: {} });
    try {
      await onSubmit((name) => {
        const value = data.get(name);
        return typeof value === 'string' ? value : '';
      });
    } catch (error) {
      setFailure(toFailure(error, form));
    }
    setBusy(false);
  }

  function clearErrors(name: string): void {
    setFailure((now) => {
      const all = Object.entries(now.fields);
      const kept = all.filter(([path]) => !`${path}.`.startsWith(`${name}.`));
      return kept.length < all.length ? { ...now, fields: Object.fromEntries(kept) } : now;
    });
  }

  return (
    <form
      ref={element}
      method="post"
      noValidate
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        // React would hand a dialog's submit on to the form that the dialog was opened from.
        event.stopPropagation();
        if (!busy) void submit(event.currentTarget);
      }}
    >
      <FormContext value={{ ...failure, busy, clearErrors }}>{children}</FormContext>
    </form>
  );
}

function toFailure(error: unknown, form: HTMLFormElement): Failure {
  const errors = error instanceof ApiError ? error.fields : [];
  if (errors.length === 0) return { fields: {}, message: messageOf(error) };

  const failure: Failure = { fields: {} };
  for (const { path, message } of errors) {
    if (hasPlaceFor(form, path)) failure.fields[path] ??= message;
    else failure.message ??= message;
  }
  return failure;
}

/** A list marked `data-errors-under` shows its items' errors, also of those on another page. */
function hasPlaceFor(form: HTMLFormElement, path: string): boolean {
  const lists = [...form.querySelectorAll<HTMLElement>('[data-errors-under]')];
  return (
    form.elements.namedItem(path) !== null ||
    lists.some(({ dataset }) => path.startsWith(`${dataset.errorsUnder}.`))
  );
}

export function FormError(): ReactNode {
  const { message } = useFormState();
  return message && <Notice tone="bad">{message}</Notice>;
}

/** Off until the page's script runs, as the browser would post the form to the page itself. */
export function SubmitButton(props: ButtonProps): ReactNode {
  const { busy } = useFormState();
  return <Button type="submit" busy={busy} disabled={!useHydrated()} {...props} />;
}
