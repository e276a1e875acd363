import type { ImportNote } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Disclosure } from '@/components/dashboard/disclosure';
import { FIELD_PAIR } from '@/components/dashboard/number-fields';
import { SelectField } from '@/components/ui/fields';
import { oneOf } from '@/lib/urls';
import type { ChooserProps } from './column-chooser';
import { DECIMAL_MARKS, ENCODING_NAMES } from './import-words';

const AUTOMATIC = { '': 'Tell from the file' };

/** `earlier` is what an earlier try ran into. */
export function ReadingChoices(props: ChooserProps & { earlier: ImportNote[] }): ReactNode {
  const { preview, choices, earlier, onChange } = props;
  const complaints = [
    preview.obstacle,
    ...[...preview.problems, ...earlier].map(({ message }) => message),
  ];
  const isAskedFor = complaints.some((words) => /decimal mark|encoding/.test(words ?? ''));
  const isWorkbook = preview.format !== null && preview.encoding === null;
  const isGuessed = preview.encoding === 'windows-1252';

  return (
    <Disclosure
      label="Numbers or letters look wrong?"
      isNeeded={isAskedFor || isGuessed || Boolean(choices.decimalMark ?? choices.encoding)}
    >
      <div className={`${FIELD_PAIR} px-4 pt-1 pb-5 sm:px-6`}>
        <SelectField
          name="decimalMark"
          label="Decimal mark"
          hint="For a price such as 1.250, which can be read two ways."
          options={{ ...AUTOMATIC, ...DECIMAL_MARKS }}
          value={choices.decimalMark ?? ''}
          onChange={({ target }) =>
            onChange({ ...choices, decimalMark: oneOf(DECIMAL_MARKS, target.value) })
          }
        />
        {!isWorkbook && (
          <SelectField
            name="encoding"
            label="Encoding"
            hint="For accents and letters that come out garbled."
            options={{ ...AUTOMATIC, ...ENCODING_NAMES }}
            value={choices.encoding ?? ''}
            onChange={({ target }) =>
              onChange({
                ...choices,
                encoding: oneOf(ENCODING_NAMES, target.value),
                // Beyond ASCII, a header is spelled differently in another encoding.
                columns: Object.fromEntries(
                  Object.entries(choices.columns ?? {}).filter(
                    ([, header]) => !/[^ -~]/.test(header ?? ''),
                  ),
                ),
              })
            }
          />
        )}
      </div>
    </Disclosure>
  );
}
