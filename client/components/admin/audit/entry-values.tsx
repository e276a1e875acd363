import type { AuditValue } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useValueLabels } from './use-value-labels';

/** Longer lists are collapsed, to keep the log readable. */
const MAX_VISIBLE = 5;

export function EntryValues({ values }: { values: AuditValue[] }): ReactNode {
  const t = useTranslations('audit.values');
  const { labelOf, textOf } = useValueLabels();
  if (values.length === 0) return null;

  const list = (
    <dl className="mt-2 grid w-fit max-w-full grid-cols-[auto_auto] gap-x-4 gap-y-1 rounded-lg bg-sunken px-3 py-2 text-[13px]">
      {values.map((value, index) => (
        <div key={index} className="contents">
          <dt className={value.of ? 'text-muted' : 'wrap-normal text-muted'}>{labelOf(value)}</dt>
          <dd>{textOf(value)}</dd>
        </div>
      ))}
    </dl>
  );
  if (values.length <= MAX_VISIBLE) return list;
  return (
    <details className="mt-1">
      <summary className="w-fit rounded-sm py-0.5 text-[13px] font-medium text-accent">
        {t('sent', { count: values.length })}
      </summary>
      {list}
    </details>
  );
}
