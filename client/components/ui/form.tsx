'use client';

import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { ApiError, messageOf } from '@/lib/api/errors';
import { useHydrated } from '@/lib/use-hydrated';
import { Button, type ButtonProps } from './button';
import { Notice } from './notice';

/** Returns the raw text of the named field. */
export type ReadField = (name: string) => string;

interface Failure {
  fields: Partial<Record<string, string>>;
  /** An error that does not belong to any visible field. */
  message?: string;
}

interface FormState extends Failure {
  busy: boolean;
  /** Clears the error of the named field and of any fields nested under it. */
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

/**
 * Name each field after its path in the request body, so that API errors appear beside the right
 * field.
 */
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
        // React bubbles events through portals, so a dialog's submit would also submit the form
        // that opened it.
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

/**
 * An element marked `data-errors-under` shows the errors of its own items, even those on another
 * page of the list.
 */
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

/**
 * Disabled until hydration, because the browser would otherwise post the form to the page's own
 * URL.
 */
export function SubmitButton(props: ButtonProps): ReactNode {
  const { busy } = useFormState();
  return <Button type="submit" busy={busy} disabled={!useHydrated()} {...props} />;
}
