import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { Field, type FieldProps } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { Chip } from './chip';
import { splitEntries } from './split-entries';

const MAX_ENTRY_LENGTH = 100;

interface ChipsFieldProps extends FieldProps {
  entries: string[];
  placeholder?: string;
  /** Returns an error message if the entries cannot be added. */
  onAdd: (entries: string[]) => string | undefined;
  onRename: (from: string, to: string) => void;
  onRemove: (entry: string) => void;
}

/** A list of short entries, such as tags. Typed text is added on Enter or on blur. */
export function ChipsField(props: ChipsFieldProps): ReactNode {
  const t = useTranslations('dashboard.chips');
  const { entries, placeholder, onAdd, onRename, onRemove, ...field } = props;
  const { clearErrors } = useFormState();
  const [typed, setTyped] = useState('');
  const [inputError, setInputError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);

  function add(): void {
    const added = splitEntries(typed, entries);
    const isTooLong = added.some(({ length }) => length > MAX_ENTRY_LENGTH);
    let problem = isTooLong ? t('tooLong', { most: MAX_ENTRY_LENGTH }) : undefined;
    if (added.length > 0) problem ??= onAdd(added);
    setInputError(problem);
    if (!problem) setTyped('');
  }

  // New chips can move the button that is being pressed, and it would then miss its click.
  function addOnBlur(): void {
    if (document.querySelector('button:active, a:active')) {
      document.addEventListener('mouseup', add, { once: true, capture: true });
    } else add();
  }

  function rename(from: string, to: string): void {
    const isTaken = entries.some(
      (entry) => entry !== from && entry.toLowerCase() === to.toLowerCase(),
    );
    setInputError(isTaken ? t('taken', { word: to }) : undefined);
    if (!isTaken) onRename(from, to);
  }

  function remove(entry: string): void {
    setInputError(undefined);
    clearErrors(field.name);
    onRemove(entry);
    input.current?.focus();
  }

  return (
    <Field {...field} error={inputError}>
      {(controlProps) => (
        <div
          className={clsx(
            'flex min-h-10 flex-wrap gap-1 rounded-lg border bg-surface p-[5px] shadow-card',
            '-outline-offset-1 has-[>input:focus-visible]:outline-2',
            controlProps['aria-invalid']
              ? 'border-bad outline-bad'
              : 'border-line-strong outline-accent',
          )}
        >
          {entries.map((entry, index) => (
            <Chip
              // Keyed by index, so that a chip keeps keyboard focus when it is renamed.
              key={index}
              entry={entry}
              onRename={(to) => rename(entry, to)}
              onRemove={() => remove(entry)}
            />
          ))}
          <input
            {...controlProps}
            ref={input}
            value={typed}
            placeholder={entries.length > 0 ? t('addAnother') : placeholder}
            autoComplete="off"
            enterKeyHint="enter"
            className="h-7 w-24 grow px-1.5 text-base outline-none placeholder:text-muted/80 sm:text-sm"
            onChange={({ target }) => setTyped(target.value)}
            onBlur={addOnBlur}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
              event.preventDefault();
              add();
            }}
          />
        </div>
      )}
    </Field>
  );
}
