import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { describeText, type DescribeTheirs } from '@/components/ui/conflict-note';
import { type FieldProps, TextField } from '@/components/ui/fields';
import { LocalTime } from '@/components/ui/local-time';
import { toLocalText } from '@/lib/field-values';

const describeTime: DescribeTheirs = (time) =>
  typeof time === 'string'
    ? { shown: <LocalTime value={time} withTime />, adopt: toLocalText(time) }
    : describeText(time);

/** A date and time field, in the user's time zone. */
export function DateTimeField({
  initial,
  ...field
}: FieldProps & { initial?: string | null }): ReactNode {
  const [isHalfTyped, setHalfTyped] = useState(false);
  const check = ({ currentTarget }: SyntheticEvent<HTMLInputElement>): void =>
    setHalfTyped(currentTarget.validity.badInput);

  return (
    <>
      {/* Browsers report a half-typed date as empty, which would clear the date. This value
          fails validation instead. */}
      {isHalfTyped && <input type="hidden" name={field.name} value="unfinished" />}
      <TextField
        type="datetime-local"
        max="9999-12-31T23:59"
        defaultValue={initial ? toLocalText(initial) : ''}
        describeTheirs={describeTime}
        onKeyUp={check}
        onChange={check}
        onBlur={check}
        {...field}
      />
    </>
  );
}
