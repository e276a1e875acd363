import type { FieldError } from '@markethall/shared';
import { translate } from '@/lib/i18n/translate';
import { type Grid, inUse, listValues, type OptionDraft } from './grid';
import { type ParsedVariants, parseVariants } from './variant-draft';

export function parseGrid(
  { options, variants: drafts }: Grid,
  currency: string,
  conventions: string,
): ParsedVariants & { optionNames: string[] } {
  const { variants, errors } = parseVariants(drafts, currency, conventions);
  return {
    optionNames: inUse(options).map(({ name }) => name.trim()),
    variants: variants.map((variant, index) => ({
      ...variant,
      optionValues: listValues(options, drafts[index]?.values ?? {}),
    })),
    errors: [...options.flatMap(findOptionErrors), ...errors],
  };
}

/** An option with neither a name nor a value is ignored. */
function findOptionErrors(option: OptionDraft, index: number, all: OptionDraft[]): FieldError[] {
  const nameOf = ({ name }: OptionDraft): string => name.trim().toLowerCase();
  const errorAt = (field: string, message: string): FieldError[] => [
    { path: `options.${index}.${field}`, message },
  ];

  if (option.values.length === 0)
    return nameOf(option) ? errorAt('values', translate('variants.checks.noValue')) : [];
  if (!nameOf(option)) return errorAt('name', translate('variants.checks.noName'));
  const isRepeat = all.slice(0, index).some((other) => nameOf(other) === nameOf(option));
  return isRepeat ? errorAt('name', translate('variants.checks.repeatedName')) : [];
}
