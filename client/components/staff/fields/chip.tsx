import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';

interface ChipProps {
  entry: string;
  onRename: (entry: string) => void;
  onRemove: () => void;
}

/**
 * One entry of a `ChipsField`. It is an input as wide as its text, so a typo can be fixed in place.
 */
export function Chip({ entry, onRename, onRemove }: ChipProps): ReactNode {
  const t = useTranslations('dashboard.chips');
  const [typed, setTyped] = useState<string | null>(null);

  function finish(): void {
    if (typed?.trim()) onRename(typed.trim());
    setTyped(null);
  }

  return (
    <span className="flex h-7 max-w-full items-center rounded-md bg-accent-soft text-base font-medium text-accent sm:text-[13px]">
      <span className="relative min-w-6">
        <span className="invisible block overflow-hidden pr-1 pl-2 leading-7 whitespace-pre">
          {typed ?? entry}&#8203;
        </span>
        <input
          aria-label={t('rename', { word: entry })}
          value={typed ?? entry}
          maxLength={100}
          className="absolute inset-0 w-full rounded-md pl-2 text-ellipsis -outline-offset-1"
          onChange={({ target }) => setTyped(target.value)}
          onBlur={finish}
          onKeyDown={(event) => {
            if (event.key === 'Escape') setTyped(null);
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            finish();
          }}
        />
      </span>
      <button
        type="button"
        aria-label={t('remove', { word: entry })}
        className="grid size-7 shrink-0 place-items-center rounded-md -outline-offset-1 hover:bg-accent/15"
        onClick={onRemove}
      >
        <X className="size-3.5" />
      </button>
    </span>
  );
}
