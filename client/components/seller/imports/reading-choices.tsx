import type { ImportNote } from '@markethall/shared';
import { IMPORT_ENCODINGS } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Disclosure } from '@/components/staff/dashboard/disclosure';
import { FIELD_PAIR } from '@/components/staff/fields/number-fields';
import { SelectField } from '@/components/ui/fields';
import { oneOf } from '@/lib/urls';
import type { ChooserProps } from './column-chooser';

/** `earlier` holds the problems from a previous attempt. */
export function ReadingChoices(props: ChooserProps & { earlier: ImportNote[] }): ReactNode {
  const t = useTranslations('imports.reading');
  const { preview, choices, earlier, onChange } = props;
  const questions = [
    preview.obstacleAsksFor,
    ...[...preview.problems, ...earlier].map(({ asksFor }) => asksFor),
  ];
  const isAskedFor = questions.includes('decimalMark') || questions.includes('encoding');
  const isWorkbook = preview.format !== null && preview.encoding === null;
  const isGuessed = preview.encoding === 'windows-1252';
  const decimalMarks = { point: t('decimalMarks.point'), comma: t('decimalMarks.comma') };
  const encodings = Object.fromEntries(
    IMPORT_ENCODINGS.map((name) => [name, t(`encodings.${name}`)]),
  );

  return (
    <Disclosure
      label={t('label')}
      isNeeded={isAskedFor || isGuessed || Boolean(choices.decimalMark ?? choices.encoding)}
    >
      <div className={`${FIELD_PAIR} px-4 pt-1 pb-5 sm:px-6`}>
        <SelectField
          name="decimalMark"
          label={t('decimalMark')}
          hint={t('decimalMarkHint')}
          options={{ '': t('automatic'), ...decimalMarks }}
          value={choices.decimalMark ?? ''}
          onChange={({ target }) =>
            onChange({ ...choices, decimalMark: oneOf(decimalMarks, target.value) })
          }
        />
        {!isWorkbook && (
          <SelectField
            name="encoding"
            label={t('encoding')}
            hint={t('encodingHint')}
            options={{ '': t('automatic'), ...encodings }}
            value={choices.encoding ?? ''}
            onChange={({ target }) =>
              onChange({
                ...choices,
                encoding: IMPORT_ENCODINGS.find((name) => name === target.value),
                // Drop the mappings of non-ASCII headers, which decode differently in another
                // encoding.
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
