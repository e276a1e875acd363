import type { Product } from '@markethall/shared';
import type { ReactNode } from 'react';
import { FileLine } from '@/components/downloads/file-line';
import { variantName } from '@/lib/words';

export function IncludedFiles({ files, variants }: Pick<Product, 'files' | 'variants'>): ReactNode {
  return (
    <section aria-labelledby="included-files" className="mt-7">
      <h2 id="included-files" className="text-sm font-medium">
        Included files
      </h2>
      <p className="text-sm text-muted">Yours to download as soon as the payment has cleared.</p>
      <ul className="mt-3 space-y-3 rounded-xl border bg-surface p-3 shadow-card">
        {files.map(({ id, name, size, variantId }) => {
          const variant = variants.find((one) => one.id === variantId);
          return (
            <FileLine
              key={id}
              name={name}
              size={size}
              remark={variant && `Only with ${variantName(variant)}`}
            />
          );
        })}
      </ul>
    </section>
  );
}
