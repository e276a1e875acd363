import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Field, type FieldProps } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/states';

// The editor is larger than the rest of the page together.
const TextEditor = dynamic(() => import('./text-editor').then((module) => module.TextEditor), {
  ssr: false,
  loading: () => <Skeleton className="h-[13.2rem]" />,
});

interface FormattedTextFieldProps extends FieldProps {
  initial: string;
  /** Called only for the writer's own changes, so a text that is left alone is not rewritten. */
  onChange: (html: string) => void;
}

export function FormattedTextField({
  initial,
  onChange,
  ...field
}: FormattedTextFieldProps): ReactNode {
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
