import type { NewWebhookEndpoint, WebhookEndpoint } from '@markethall/shared';
import { WEBHOOK_EVENT_TYPES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ListFieldset } from '@/components/staff/fields/list-fieldset';
import { Choice } from '@/components/ui/choices';
import { TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';

const TOPICS = ['order', 'hold', 'refund', 'dispute', 'subscription', 'product', 'stock'] as const;

interface EndpointDialogProps {
  /** The endpoint to edit. If omitted, the dialog adds an endpoint. */
  initial?: WebhookEndpoint;
  trigger: ReactNode;
  save: (body: NewWebhookEndpoint) => Promise<void>;
}

export function EndpointDialog({ initial, trigger, save }: EndpointDialogProps): ReactNode {
  const t = useTranslations('webhooks.form');
  const chosen = initial?.events ?? ['order.paid'];
  return (
    <FormDialog
      trigger={trigger}
      title={t(initial ? 'edit' : 'add')}
      description={t('description')}
      submitLabel={t(initial ? 'save' : 'submit')}
      record={initial}
      read={({ required, isChecked }) => ({
        url: required('url'),
        events: WEBHOOK_EVENT_TYPES.filter((type) => isChecked(type)),
      })}
      save={save}
    >
      <TextField
        name="url"
        type="url"
        label={t('url')}
        placeholder="https://example.com/webhooks"
        autoComplete="off"
        defaultValue={initial?.url}
      />
      <ListFieldset name="events" legend={t('events')}>
        <div className="gap-4 sm:columns-2">
          {TOPICS.map((topic) => (
            <div key={topic} className="break-inside-avoid space-y-2 pb-4">
              <p className="text-[13px] text-muted">{t(`topics.${topic}`)}</p>
              {WEBHOOK_EVENT_TYPES.filter((type) => type.startsWith(`${topic}.`)).map((type) => (
                <Choice
                  key={type}
                  type="checkbox"
                  name={type}
                  label={type}
                  defaultChecked={chosen.includes(type)}
                />
              ))}
            </div>
          ))}
        </div>
      </ListFieldset>
    </FormDialog>
  );
}
