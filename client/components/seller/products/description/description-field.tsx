import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { type ReactNode, useRef, useState } from 'react';
import { useSite } from '@/components/site/site-context';
import { Field, type FieldProps } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/states';
import { DraftDialog } from './draft-dialog';

// The editor is larger than the rest of the page together.
const TextEditor = dynamic(() => import('./text-editor').then((module) => module.TextEditor), {
  ssr: false,
  loading: () => <Skeleton className="h-[13.2rem]" />,
});

interface DescriptionFieldProps {
  initial: string;
  /** Called only for the writer's own changes, so a text that is left alone is not rewritten. */
  onChange: (html: string) => void;
}

export function DescriptionField({ initial, onChange }: DescriptionFieldProps): ReactNode {
  const t = useTranslations('products.description');
  const { hasAssistant } = useSite().marketplace;
  const written = useRef(initial);
  const [start, setStart] = useState({ html: initial, drafts: 0 });

  function change(html: string): void {
    written.current = html;
    onChange(html);
  }

  /** It goes under what is there, so that nothing written is lost. */
  function addDraft(html: string): void {
    change(written.current.replace(/<p><\/p>$/, '') + html);
    setStart({ html: written.current, drafts: start.drafts + 1 });
  }

  return (
    <>
      <FormattedTextField
        key={start.drafts}
        name="descriptionHtml"
        label={t('label')}
        optional
        initial={start.html}
        onChange={change}
      />
      {hasAssistant && <DraftDialog onDraft={addDraft} />}
    </>
  );
}

export function FormattedTextField({
  initial,
  onChange,
  ...field
}: DescriptionFieldProps & FieldProps): ReactNode {
  const { clearErrors } = useFormState();
  return (
    <Field {...field}>
      {({ name, ...wiring }) => (
        <>
          {/* By this name, an error finds the field. */}
          <input type="hidden" name={name} />
          <TextEditor
            wiring={wiring}
            label={field.label}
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
