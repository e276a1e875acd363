import type { GoLiveChecks } from '@markethall/shared';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { TONES } from '@/components/ui/tone';
import { countOf, LEVELS } from './levels';

export function Summary({ mode, sections, checkedAt }: GoLiveChecks): ReactNode {
  const t = useTranslations('goLive');
  const findings = sections.flatMap((section) => section.findings);
  const worst =
    (['fault', 'warning'] as const).find((level) => countOf(findings, level) > 0) ?? 'ok';
  const { icon: Icon, tone } = LEVELS[worst];

  return (
    <Card className="space-y-4 p-4 sm:p-6">
      <div className="flex items-start gap-3 sm:gap-4">
        <span
          className={clsx('grid size-11 shrink-0 place-items-center rounded-full', TONES[tone])}
        >
          <Icon className="size-5" />
        </span>
        <div className="min-w-0 flex-1" aria-live="polite">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h2 className="text-lg font-semibold tracking-tight">
              {t(`summary.${worst}.title`, { count: countOf(findings, worst) })}
            </h2>
            <Badge label={t(`modes.${mode}`)} tone={mode === 'live' ? 'good' : 'info'} />
          </div>
          <p className="mt-0.5 text-sm text-muted">{t(`summary.${worst}.text`)}</p>
        </div>
      </div>
      <div aria-hidden className="flex gap-1">
        {(['ok', 'warning', 'fault'] as const).flatMap((level) =>
          Array.from({ length: countOf(findings, level) }, (_, index) => (
            <span
              key={`${level}-${index}`}
              className={clsx('h-1.5 flex-1 rounded-full', LEVELS[level].bar)}
            />
          )),
        )}
      </div>
      <div className="flex flex-wrap justify-between gap-x-4 gap-y-1 text-[13px] text-muted">
        <p>{t('passed', { passed: countOf(findings, 'ok'), total: findings.length })}</p>
        <p>{t.rich('checkedAt', { time: () => <LocalTime value={checkedAt} withTime /> })}</p>
      </div>
    </Card>
  );
}
