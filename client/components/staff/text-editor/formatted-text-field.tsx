import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Field, type FieldProps } from '@/components/ui/fields';
import { useFormState } from '@/components/ui/form';
import { Skeleton } from '@/components/ui/states';

// Loaded on demand, because the editor is larger than the rest of the page put together.
const TextEditor = dynamic(() => import('./text-editor').then((module) => module.TextEditor), {
  ssr: false,
  loading: () => <Skeleton className="h-[13.2rem]" />,
});

interface FormattedTextFieldProps extends FieldProps {
  initial: string;
  /**
   * Called only for the user's own edits, so the editor's normalising never rewrites untouched
   * text.
   */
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
      {({ name, ...controlProps }) => (
        <>
          {/* The form matches errors to fields by name, and the editor has no input of its own. */}
          <input type="hidden" name={name} />
          <TextEditor
            controlProps={controlProps}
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
