import type { ImportPreview } from '@markethall/shared';
import { CircleAlert, CircleCheck, Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { FORMAT_NAMES } from './import-words';

/** What the file was taken for, and whether it can be imported as it is being read. */
export function SetupVerdict({
  preview,
  children,
}: {
  preview: ImportPreview;
  children: ReactNode;
}): ReactNode {
  const { obstacle, format, columns, products } = preview;
  const missing = [
    !columns.title && 'title',
    !columns.price && !columns.salePrice && 'price',
  ].filter(Boolean);

  if (format && missing.length > 0) {
    return (
      <Callout
        icon={Columns3}
        tone="info"
        title="Say which column is which"
        text={`Choose the ${missing.join(' and the ')} below. Everything else is optional.`}
      >
        {children}
      </Callout>
    );
  }
  if (obstacle || !format) {
    return (
      <Callout
        icon={CircleAlert}
        tone="bad"
        title="This file cannot be imported yet"
        text={obstacle}
      >
        {children}
      </Callout>
    );
  }
  if (products.length === 0) {
    return (
      <Callout
        icon={CircleAlert}
        tone="warn"
        title="None of the first rows makes a product"
        text="The reasons are listed below."
      >
        {children}
      </Callout>
    );
  }
  return (
    <Callout
      icon={CircleCheck}
      tone="good"
      title={format === 'plain' ? 'Ready to import' : `${FORMAT_NAMES[format]}, ready to import`}
      text="Check the preview, then start. Products that you imported before are updated."
    >
      {children}
    </Callout>
  );
}
