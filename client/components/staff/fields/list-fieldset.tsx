import type { ReactNode } from 'react';
import { useFormState } from '@/components/ui/form';

interface ListFieldsetProps {
  name: string;
  legend: string;
  children: ReactNode;
}

/**
 * Groups the controls that make up one array in the request body, and shows that array's first
 * error.
 */
export function ListFieldset({ name, legend, children }: ListFieldsetProps): ReactNode {
  const { fields, clearErrors } = useFormState();
  const error = Object.entries(fields).find(([path]) => `${path}.`.startsWith(`${name}.`))?.[1];
  return (
    <fieldset
      name={name}
      data-errors-under={name}
      className="min-w-0 space-y-2"
      onChange={() => clearErrors(name)}
    >
      <legend className="mb-1.5 text-sm font-medium">{legend}</legend>
      {children}
      {error && (
        <p role="alert" className="text-[13px] text-bad">
          {error}
        </p>
      )}
    </fieldset>
  );
}
