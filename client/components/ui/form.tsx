'use client';

import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { ApiError, isEditConflict, messageOf } from '@/lib/api/errors';
import { type SaveEdit, useEdit } from '@/lib/use-edit';
import { useHydrated } from '@/lib/use-hydrated';
import { useUnsavedWork } from '@/lib/use-unsaved-work';
import { Button, type ButtonProps } from './button';
import { Notice } from './notice';

/** Returns the raw text of the named field. */
export type ReadField = (name: string) => string;

interface Failure {
  fields: Partial<Record<string, string>>;
  /** The values that someone else saved in fields that this person also changed. */
  conflicts?: Record<string, unknown>;
  /** An error that does not belong to any visible field. */
  message?: string;
}

interface FormState extends Failure {
  busy: boolean;
  /**
   * Clears the error of the named field and of any fields nested under it. The field's own conflict
   * stays, so that the two values can be combined.
   */
  clearErrors: (name: string) => void;
  clearConflict: (name: string) => void;
}

const FormContext = createContext<FormState>({
  fields: {},
  busy: false,
  clearErrors: () => undefined,
  clearConflict: () => undefined,
});

export function useFormState(): FormState {
  return use(FormContext);
}

interface FormProps {
  /** The record that the form edits, if someone else can edit it too. Save it with `saveEdit`. */
  record?: object;
  onSubmit: (read: ReadField, saveEdit: SaveEdit) => Promise<unknown>;
  /** The error of a save that was started outside the form. */
  error?: unknown;
  /** Leaving it never asks first, because it holds nothing worth keeping or keeps its own draft. */
  isDisposable?: boolean;
  className?: string;
  children: ReactNode;
}

/**
 * Name each field after its path in the request body, so that API errors appear beside the right
 * field.
 */
export function Form(props: FormProps): ReactNode {
  const { record, onSubmit, error, isDisposable, className, children } = props;
  const [failure, setFailure] = useState<Failure>({ fields: {} });
  const [busy, setBusy] = useState(false);
  const element = useRef<HTMLFormElement>(null);
  const edit = useEdit(record);
  const trackSave = useUnsavedWork(element, !isDisposable);
  const [version, setVersion] = useState(0);
  /** The record as it was at the last save, until it is reloaded or the user types again. */
  const [savedOver, setSavedOver] = useState<string>();
  const latest = JSON.stringify(record);

  // A save may have merged in someone else's changes, so show the record once it is reloaded.
  if (!busy && record && savedOver !== undefined && savedOver !== latest) {
    setSavedOver(undefined);
    if (edit.isAhead(record)) setVersion(version + 1);
    edit.rebase(record);
  }

  useEffect(() => {
    if (error && element.current) setFailure(toFailure(error, element.current));
  }, [error]);

  useEffect(() => {
    if (busy) return;
    element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [busy]);

  async function submit(form: HTMLFormElement): Promise<void> {
    const data = new FormData(form);
    setBusy(true);
    setFailure({ fields: {} });
    setSavedOver(latest);
    const read: ReadField = (name) => {
      const value = data.get(name);
      return typeof value === 'string' ? value : '';
    };
    try {
      await trackSave(() => onSubmit(read, edit.save));
    } catch (thrown) {
      setSavedOver(undefined);
      setFailure(toFailure(thrown, form));
    }
    setBusy(false);
  }

  function clear(name: string, withConflict: boolean): void {
    setFailure((now) => {
      const all = Object.entries(now.fields);
      const keepsOwn = !withConflict && now.conflicts?.[name] !== undefined;
      const kept = all.filter(([path]) =>
        path === name ? keepsOwn : !path.startsWith(`${name}.`),
      );
      return kept.length < all.length ? { ...now, fields: Object.fromEntries(kept) } : now;
    });
  }

  return (
    <form
      ref={element}
      method="post"
      noValidate
      className={className}
      onChange={() => setSavedOver(undefined)}
      onSubmit={(event) => {
        event.preventDefault();
        // React bubbles events through portals, so a dialog's submit would also submit the form
        // that opened it.
        event.stopPropagation();
        if (!busy) void submit(event.currentTarget);
      }}
    >
      <FormContext
        key={version}
        value={{
          ...failure,
          busy,
          clearErrors: (name) => clear(name, false),
          clearConflict: (name) => clear(name, true),
        }}
      >
        {children}
      </FormContext>
    </form>
  );
}

function toFailure(error: unknown, form: HTMLFormElement): Failure {
  const errors = error instanceof ApiError ? error.fields : [];
  if (errors.length === 0) return { fields: {}, message: messageOf(error) };

  if (isEditConflict(error)) return toConflict(error, form);

  const failure: Failure = { fields: {} };
  for (const { path, message } of errors) {
    if (hasPlaceFor(form, path)) failure.fields[path] ??= message;
    else failure.message ??= message;
  }
  return failure;
}

/** Every conflict must be shown somewhere, because saving again overwrites them all. */
function toConflict({ message, fields }: ApiError, form: HTMLFormElement): Failure {
  const placed = fields.filter(({ path }) => hasPlaceFor(form, path));
  const others = fields.filter((field) => !placed.includes(field));
  return {
    fields: Object.fromEntries(placed.map((field) => [field.path, field.message])),
    conflicts: Object.fromEntries(placed.map(({ path, current }) => [path, current])),
    message: [message, ...new Set(others.map((field) => field.message))].join('\n'),
  };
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
