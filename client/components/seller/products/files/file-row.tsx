import { FileLock2, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import { RemoveButton } from '@/components/ui/row-buttons';
import { useFormat } from '@/lib/i18n/format';
import type { FileDraft } from './use-file-drafts';

interface FileRowProps {
  draft: FileDraft;
  /** Variant names by row key. */
  variantNames: Record<string, string>;
  onAssign: (variantKey: string | null) => void;
  onRemove: () => void;
}

export function FileRow({ draft, variantNames, onAssign, onRemove }: FileRowProps): ReactNode {
  const t = useTranslations('products.files');
  const format = useFormat();
  const { name, size, file, variantKey } = draft;
  const hasChoice = variantKey !== null || Object.keys(variantNames).length > 1;
  const variant = variantKey && variantNames[variantKey];
  const audience = variant ? t('forVariant', { variant }) : t(variantKey ? 'forGone' : 'forAll');
  const note = file ? t('pending') : hasChoice && audience;
  const options = { '': t('forAll'), ...variantNames };

  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 p-3 text-sm">
      <span className="grid size-10 shrink-0 place-items-center rounded-lg bg-sunken text-muted">
        <FileLock2 className="size-[18px]" />
      </span>
      <div className="min-w-0 flex-1">
        <p className="font-medium">{name}</p>
        <p className="text-[13px] text-muted">
          {format.fileSize(size)}
          {note && ` · ${note}`}
        </p>
      </div>
      {file && hasChoice && (
        <Select
          aria-label={t('audience', { name })}
          className="w-full max-sm:order-last sm:w-44"
          options={
            variantKey && !variantNames[variantKey]
              ? { ...options, [variantKey]: audience }
              : options
          }
          value={variantKey ?? ''}
          onChange={({ target }) => onAssign(target.value || null)}
        />
      )}
      {file ? (
        <Button variant="ghost" size="icon" aria-label={t('remove', { name })} onClick={onRemove}>
          <Trash2 />
        </Button>
      ) : (
        <RemoveButton
          what={name}
          consequence={t('removeConsequence')}
          action={() => Promise.resolve(onRemove())}
        />
      )}
    </li>
  );
}
