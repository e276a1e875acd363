import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Field } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/states';

// The editor is larger than the rest of the page together.
const TextEditor = dynamic(() => import('./text-editor').then((module) => module.TextEditor), {
  ssr: false,
  loading: () => <Skeleton className="h-[13.2rem]" />,
});

interface DescriptionFieldProps {
  initial: string;
  /** Called only for the seller's own changes, so a description that is left alone is not rewritten. */
  onChange: (html: string) => void;
}

export function DescriptionField({ initial, onChange }: DescriptionFieldProps): ReactNode {
  const t = useTranslations('products.description');
  const { clearErrors } = useFormState();
  return (
    <Field name="descriptionHtml" label={t('label')} optional>
      {({ name, ...wiring }) => (
        <>
          {/* By this name, an error finds the field. */}
          <input type="hidden" name={name} />
          <TextEditor
            wiring={wiring}
            label={t('label')}
            initial={initial}
            onChange={(html) => {
              clearErrors(name);
              onChange(html);
            }}
          />
        </>
      )}
    </Field>
  );
}
