import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef } from 'react';
import { Button } from './button';
import { useFormState } from './form';
import { TONES } from './tone';

/** How a field presents the value that someone else saved in it. */
export interface TheirValue {
  /** The value in readable form. It is empty if they cleared the field. */
  shown: ReactNode;
  /** The text to put in the field's control, or a function that puts the value there. */
  adopt?: string | (() => void);
}

export type DescribeTheirs = (value: unknown) => TheirValue;

export function asText(value: unknown): string {
  return [value].flat().join('\n');
}

export const describeText: DescribeTheirs = (value) => ({
  shown: asText(value),
  adopt: asText(value),
});

/** Whether someone else saved a different value in this field. */
export function useHasConflict(name: string): boolean {
  const { fields, conflicts } = useFormState();
  return name in fields && conflicts?.[name] !== undefined;
}

interface ConflictNoteProps {
  id?: string;
  name: string;
  /** Names the field, where the note is not directly below it. */
  label?: string;
  describe: DescribeTheirs;
  className?: string;
}

/** Shows what someone else saved in a field, to be used, combined or overwritten. */
export function ConflictNote({
  id,
  name,
  label,
  describe,
  className,
}: ConflictNoteProps): ReactNode {
  const t = useTranslations('ui.conflict');
  const { conflicts, clearConflict } = useFormState();
  const element = useRef<HTMLDivElement>(null);
  if (!useHasConflict(name)) return null;
  const { shown, adopt } = describe(conflicts?.[name]);

  function takeTheirs(): void {
    const control = element.current?.closest('form')?.elements.namedItem(name);
    if (typeof adopt === 'function') adopt();
    else if (control instanceof HTMLElement) enter(control, adopt ?? '');
    if (control instanceof HTMLElement) control.focus();
    clearConflict(name);
  }

  return (
    <div
      ref={element}
      className={clsx('mt-2 space-y-2 rounded-lg p-3 text-[13px]', TONES.warn, className)}
    >
      <div id={id} className="space-y-1">
        <p>{label ? t('labelled', { label }) : t('title')}</p>
        <div className="font-medium wrap-anywhere whitespace-pre-line text-ink">
          {shown || t('empty')}
        </div>
      </div>
      {adopt !== undefined && (
        <Button variant="secondary" size="sm" onClick={takeTheirs}>
          {t('use')}
        </Button>
      )}
    </div>
  );
}

/** Sets a control's value as typing does, so that React sees the change if it controls it. */
function enter(control: HTMLElement, text: string): void {
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', text, control);
  control.dispatchEvent(new Event('change', { bubbles: true }));
}
