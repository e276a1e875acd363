import { FileLock2, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { RemoveButton } from '@/components/dashboard/rate-row';
import { fileSizeText } from '@/lib/file-size';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import type { FileDraft } from './use-file-drafts';

const GONE = 'a variant that is gone';

interface FileRowProps {
  draft: FileDraft;
  /** By the variants' keys. */
  variantNames: Record<string, string>;
  onAssign: (variantKey: string | null) => void;
  onRemove: () => void;
}

export function FileRow({ draft, variantNames, onAssign, onRemove }: FileRowProps): ReactNode {
  const { name, size, file, variantKey } = draft;
  const hasChoice = variantKey !== null || Object.keys(variantNames).length > 1;
  const audience = `For ${variantKey ? (variantNames[variantKey] ?? GONE) : 'all variants'}`;
  const note = file ? 'Uploaded when you save' : hasChoice && audience;
  const options = { '': 'For all variants', ...variantNames };

  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 p-3 text-sm">
      <span className="grid size-10 shrink-0 place-items-center rounded-lg bg-sunken text-muted">
        <FileLock2 className="size-[18px]" />
      </span>
      <div className="min-w-0 flex-1">
        <p className="font-medium">{name}</p>
        <p className="text-[13px] text-muted">
          {fileSizeText(size)}
          {note && ` · ${note}`}
        </p>
      </div>
      {file && hasChoice && (
        <Select
          aria-label={`Who gets ${name}`}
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
        <Button variant="ghost" size="icon" aria-label={`Remove ${name}`} onClick={onRemove}>
          <Trash2 />
        </Button>
      ) : (
        <RemoveButton
          what={name}
          consequence="Once you save the product, the file is deleted for good. Those who have already bought it can no longer download it either."
          action={() => Promise.resolve(onRemove())}
        />
      )}
    </li>
  );
}
