import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId, useState } from 'react';

interface DropZoneProps extends Pick<ComponentProps<'input'>, 'name' | 'accept' | 'multiple'> {
  icon: LucideIcon;
  label: string;
  hint: string;
  error?: string;
  isTall?: boolean;
  onFiles: (files: File[]) => void;
}

/** A file input that also accepts dropped files. */
export function DropZone(props: DropZoneProps): ReactNode {
  const { icon: Icon, label, hint, error, isTall, onFiles, ...input } = props;
  const id = useId();
  const [isOver, setIsOver] = useState(false);

  return (
    <div>
      <div
        className={clsx(
          'relative flex flex-col items-center gap-1 rounded-xl border border-dashed px-4 text-center transition',
          'outline-offset-2 outline-accent has-focus-visible:outline-2',
          isOver ? 'border-accent bg-accent-soft' : 'border-line-strong hover:bg-sunken',
          isTall ? 'py-14' : 'py-6',
        )}
      >
        <Icon
          className={clsx('mb-1', isTall ? 'size-9 text-accent' : 'size-5 text-muted')}
          strokeWidth={1.6}
        />
        <label htmlFor={id} className={clsx('font-medium', !isTall && 'text-sm')}>
          {label}
        </label>
        <p id={`${id}-hint`} className="text-[13px] text-muted">
          {hint}
        </p>
        {/* The invisible input covers the zone, so the browser handles dropped files natively. */}
        <input
          {...input}
          id={id}
          type="file"
          aria-invalid={Boolean(error)}
          aria-describedby={`${id}-${error ? 'error' : 'hint'}`}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onDragEnter={() => setIsOver(true)}
          onDragLeave={() => setIsOver(false)}
          onDrop={() => setIsOver(false)}
          onChange={({ target }) => {
            onFiles(Array.from(target.files ?? []));
            target.value = '';
          }}
        />
      </div>
      {error && (
        <p id={`${id}-error`} role="alert" className="mt-2 text-[13px] text-bad">
          {error}
        </p>
      )}
    </div>
  );
}
