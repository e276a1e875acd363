import type { CheckSection } from '@markethall/shared';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LEVELS } from './levels';
import { WithCode } from './with-code';

export function CheckRow({ title, findings }: CheckSection): ReactNode {
  const t = useTranslations('goLive');
  return (
    <li className="grid grid-cols-1 gap-x-6 gap-y-2 px-4 py-4 text-sm sm:px-6 md:grid-cols-[9rem_minmax(0,1fr)]">
      <h3 className="font-semibold">{title}</h3>
      <ul className="space-y-3">
        {findings.map(({ level, text, fix }, index) => {
          const { icon: Icon, text: colour } = LEVELS[level];
          return (
            <li key={index} className="flex gap-2.5">
              <Icon
                role="img"
                aria-label={t(`levels.${level}`)}
                className={clsx('mt-px size-[18px] shrink-0', colour)}
              />
              <div className="min-w-0 flex-1 wrap-anywhere">
                <p className={level === 'ok' ? 'text-muted' : 'font-medium'}>{text}</p>
                {fix && (
                  <p className="mt-1 leading-relaxed text-muted">
                    <WithCode>{fix}</WithCode>
                  </p>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </li>
  );
}
