'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactNode, useId } from 'react';
import {
  asText,
  ConflictNote,
  describeText,
  type DescribeTheirs,
  useHasConflict,
} from './conflict-note';
import { CONTROL, Input, type InputProps, Select, type SelectProps } from './controls';
import { useFormState } from './form';

export interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
  /** A client-side error, shown without submitting the form. */
  error?: string;
  optional?: boolean;
  /** Presents a value that someone else saved. Null shows the server's message instead. */
  describeTheirs?: DescribeTheirs | null;
  className?: string;
}

export interface ControlProps {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

/** A label and a control, with the field's error or hint below them. */
export function Field({
  name,
  label,
  hint,
  error: ownError,
  optional,
  describeTheirs,
  className,
  children,
}: FieldProps & { children: (controlProps: ControlProps) => ReactNode }): ReactNode {
  const t = useTranslations('ui.field');
  const id = useId();
  const { fields, clearErrors } = useFormState();
  const error = fields[name] ?? ownError;
  const note = error ?? hint;
  const describe = useHasConflict(name) && describeTheirs;
  const noteId = note ? `${id}-note` : undefined;

  return (
    <div className={clsx('min-w-0', className)} onChange={() => clearErrors(name)}>
      <div className="mb-1.5 flex items-baseline justify-between gap-2">
        <label htmlFor={id} className="text-sm font-medium">
          {label}
        </label>
        {optional && <span className="text-xs text-muted">{t('optional')}</span>}
      </div>
      {children({ id, name, 'aria-invalid': Boolean(error), 'aria-describedby': noteId })}
      {describe && <ConflictNote id={noteId} name={name} describe={describe} />}
      {note && !describe && (
        <p
          id={noteId}
          role={ownError && 'alert'}
          className={clsx('mt-1.5 text-[13px]', error ? 'text-bad' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}

function splitProps<Props extends FieldProps>(
  props: Props,
  describeByDefault: DescribeTheirs,
): [FieldProps, Omit<Props, keyof FieldProps>] {
  const {
    name,
    label,
    hint,
    error,
    optional,
    describeTheirs = describeByDefault,
    className,
    ...control
  } = props;
  return [{ name, label, hint, error, optional, describeTheirs, className }, control];
}

export function TextField(props: FieldProps & InputProps): ReactNode {
  const [field, control] = splitProps(props, describeText);
  return <Field {...field}>{(controlProps) => <Input {...controlProps} {...control} />}</Field>;
}

export function SelectField(props: FieldProps & SelectProps): ReactNode {
  const describeOption: DescribeTheirs = (value) => {
    const { options } = props;
    const label = options instanceof Map ? options.get(asText(value)) : options[asText(value)];
    return label ? { shown: label, adopt: asText(value) } : { shown: asText(value) };
  };
  const [field, control] = splitProps(props, describeOption);
  return <Field {...field}>{(controlProps) => <Select {...controlProps} {...control} />}</Field>;
}

export function TextAreaField(props: FieldProps & ComponentProps<'textarea'>): ReactNode {
  const [field, control] = splitProps(props, describeText);
  return (
    <Field {...field}>
      {(controlProps) => (
        <textarea
          className={clsx(CONTROL, 'block py-2.5')}
          rows={4}
          {...controlProps}
          {...control}
        />
      )}
    </Field>
  );
}
