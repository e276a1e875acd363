import { MAX_VARIANTS } from '@markethall/shared/constants';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { addVariants } from './change-variants';
import { countCombinations, findMissing, type Grid, nameOf, type Values } from './grid';

const MAX_SHOWN = 12;
/** Beyond this, listing the combinations would slow every keystroke. */
const MAX_COMBINATIONS = 20_000;

interface MissingVariantsProps {
  grid: Grid;
  /** Whether a variant's name matches the grid's filter. */
  matches: (name: string) => boolean;
  onChange: (grid: Grid) => void;
}

/** Lists the combinations that are not sold, each with a button to add it. */
export function MissingVariants({ grid, matches, onChange }: MissingVariantsProps): ReactNode {
  const t = useTranslations('variants.missing');
  const { options, variants } = grid;
  const room = MAX_VARIANTS - variants.length;
  if (room <= 0 || countCombinations(options) > MAX_COMBINATIONS) return null;
  const missing = findMissing(grid).filter((values) => matches(nameOf(options, values)));
  if (missing.length === 0) return null;

  function add(combinations: Values[]): void {
    onChange(
      addVariants(
        grid,
        combinations.map((values) => ({ values, like: variants[0] })),
      ),
    );
  }

  return (
    <div className="flex flex-wrap items-center gap-2 border-t px-4 py-4 sm:px-6">
      <p className="mr-1 text-[13px] text-muted">{t('count', { count: missing.length })}</p>
      {missing.slice(0, MAX_SHOWN).map((values) => {
        const name = nameOf(options, values);
        return (
          <Button
            key={name}
            variant="secondary"
            size="sm"
            className="max-w-full"
            aria-label={t('add', { name })}
            onClick={() => add([values])}
          >
            <Plus /> <span className="truncate">{name}</span>
          </Button>
        );
      })}
      {missing.length > 1 && missing.length <= room && (
        <Button variant="ghost" size="sm" onClick={() => add(missing)}>
          {t('addAll', { count: missing.length })}
        </Button>
      )}
    </div>
  );
}
