import { MAX_VARIANTS } from '@markethall/shared/constants';
import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ChipsField } from '@/components/staff/fields/chips-field';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { addValues, changeOption, removeOption, removeValue, renameValue } from './change-options';
import type { Grid, OptionDraft } from './grid';

const EXAMPLES = ['size', 'colour', 'material'] as const;

interface OptionFieldsProps {
  grid: Grid;
  option: OptionDraft;
  index: number;
  /** Focuses the name field of an option that was just added. */
  isNew: boolean;
  onChange: (grid: Grid) => void;
}

export function OptionFields({
  grid,
  option,
  index,
  isNew,
  onChange,
}: OptionFieldsProps): ReactNode {
  const t = useTranslations('variants.option');
  const example = EXAMPLES[index];

  function add(values: string[]): string | undefined {
    const next = addValues(grid, option, values);
    if (next.variants.length > MAX_VARIANTS) {
      return t('tooMany', { count: next.variants.length, most: MAX_VARIANTS });
    }
    onChange(next);
    return undefined;
  }

  return (
    <div
      role="group"
      aria-label={t('numbered', { number: index + 1 })}
      className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-2 gap-y-3 border-b px-4 py-4 sm:grid-cols-[12rem_minmax(0,1fr)_auto] sm:gap-x-4 sm:px-6"
    >
      <TextField
        name={`options.${index}.name`}
        label={t('name')}
        placeholder={example && t(`examples.${example}.name`)}
        autoComplete="off"
        autoFocus={isNew}
        maxLength={100}
        value={option.name}
        onChange={({ target }) => onChange(changeOption(grid, option.key, { name: target.value }))}
      />
      <ChipsField
        name={`options.${index}.values`}
        label={t('values')}
        placeholder={example && t(`examples.${example}.values`)}
        hint={option.values.length === 0 && t('valuesHint')}
        className="max-sm:order-last max-sm:col-span-2"
        entries={option.values}
        onAdd={add}
        onRename={(from, to) => onChange(renameValue(grid, option, from, to))}
        onRemove={(value) => onChange(removeValue(grid, option, value))}
      />
      <Button
        variant="ghost"
        size="icon"
        className="mt-7.5"
        aria-label={t('remove', { number: index + 1 })}
        onClick={() => onChange(removeOption(grid, option))}
      >
        <Trash2 />
      </Button>
    </div>
  );
}
