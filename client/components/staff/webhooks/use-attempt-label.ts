import type { WebhookAttempt, WebhookDelivery } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useToast } from '@/components/ui/toast';
import { useReload } from '@/lib/api/use-reload';

export function useAttemptLabel(): (attempt: WebhookAttempt) => string {
  const t = useTranslations('webhooks.outcomes');
  return ({ problem, httpStatus }) => t(problem ?? 'taken', { status: String(httpStatus) });
}

/** After a test or resend, reloads the page's data and shows the result in a toast. */
export function useDeliveryToast(): (delivery: WebhookDelivery) => Promise<void> {
  const [describe, reload, toast] = [useAttemptLabel(), useReload(), useToast()];
  return async ({ attempts }) => {
    await reload();
    const last = attempts.at(-1);
    if (last) toast(describe(last), last.problem ? 'bad' : 'good');
  };
}
