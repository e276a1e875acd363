import { MAX_VARIANTS } from '@markethall/shared/constants';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ChipsField } from '@/components/dashboard/chips-field';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { count } from '@/lib/words';
import { addValues, changeOption, removeOption, removeValue, renameValue } from './change-options';
import type { Grid, OptionDraft } from './grid';

const EXAMPLES = [
  { name: 'Size', values: 'Small, Medium, Large' },
  { name: 'Colour', values: 'Sand, Moss' },
  { name: 'Material', values: 'Linen, Wool' },
];

interface OptionFieldsProps {
  grid: Grid;
  option: OptionDraft;
  place: number;
  /** It was just added, so it takes the keyboard's focus. */
  isNew: boolean;
  onChange: (grid: Grid) => void;
}

export function OptionFields({
  grid,
  option,
  place,
  isNew,
  onChange,
}: OptionFieldsProps): ReactNode {
  const example = EXAMPLES[place];

  function add(values: string[]): string | undefined {
    const next = addValues(grid, option, values);
    if (next.variants.length > MAX_VARIANTS) {
      return `That makes ${count(next.variants.length, 'variant')}, and a product has at most ${count(MAX_VARIANTS, 'variant')}.`;
    }
    onChange(next);
    return undefined;
  }

  return (
    <div
      role="group"
      aria-label={`Option ${place + 1}`}
      className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-2 gap-y-3 border-b px-4 py-4 sm:grid-cols-[12rem_minmax(0,1fr)_auto] sm:gap-x-4 sm:px-6"
    >
      <TextField
        name={`options.${place}.name`}
        label="Option name"
        placeholder={`Such as ${example?.name}`}
        autoComplete="off"
        autoFocus={isNew}
        maxLength={100}
        value={option.name}
        onChange={({ target }) => onChange(changeOption(grid, option.key, { name: target.value }))}
      />
      <ChipsField
        name={`options.${place}.values`}
        label="Values"
        placeholder={`Such as ${example?.values}`}
        hint={option.values.length === 0 && 'Put commas between them, and press Enter.'}
        className="max-sm:order-last max-sm:col-span-2"
        words={option.values}
        onAdd={add}
        onRename={(from, to) => onChange(renameValue(grid, option, from, to))}
        onRemove={(value) => onChange(removeValue(grid, option, value))}
      />
      <Button
        variant="ghost"
        size="icon"
        className="mt-7.5"
        aria-label={`Remove option ${place + 1}`}
        onClick={() => onChange(removeOption(grid, option))}
      >
        <Trash2 />
      </Button>
    </div>
  );
}
