import type { ReactNode } from 'react';

interface SettingRowProps {
  title: ReactNode;
  text: ReactNode;
  /** The row's actions. */
  children?: ReactNode;
}

export function SettingRow({ title, text, children }: SettingRowProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-4 text-sm sm:px-6">
      <div className="min-w-0 flex-1 basis-40 wrap-anywhere">
        <p className="flex flex-wrap items-center gap-2 font-medium">{title}</p>
        <p className="mt-0.5 text-muted">{text}</p>
      </div>
      {children}
    </li>
  );
}
