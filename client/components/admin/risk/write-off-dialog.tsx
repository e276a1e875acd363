import type { NewWriteOff, ShopRisk } from '@markethall/shared';
import { toDecimalText } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { FormDialog } from '@/components/ui/form-dialog';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useReload } from '@/lib/api/use-reload';
import { useFormat } from '@/lib/i18n/format';

type WriteOffDialogProps = Pick<ShopRisk, 'shop' | 'debt'> & { currency: string };

export function WriteOffDialog({ shop, debt, currency }: WriteOffDialogProps): ReactNode {
  const t = useTranslations('risk.writeOff');
  const format = useFormat();
  const reload = useReload();
  const onSaved = useSaved({ mutate: reload });

  async function save(body: NewWriteOff): Promise<void> {
    const params = { shopId: shop.id };
    await callApi('POST /admin/risk/shops/:shopId/write-offs', { params, body }).catch(
      async (error: unknown) => {
        await reload();
        throw error;
      },
    );
    await onSaved(t('done', { amount: format.money(body.amount, currency), shop: shop.name }));
  }

  return (
    <FormDialog
      trigger={
        <Button
          variant="secondary"
          size="sm"
          className="shrink-0"
          aria-label={t('actionFor', { shop: shop.name })}
        >
          {t('action')}
        </Button>
      }
      title={t('title', { shop: shop.name })}
      description={t('description', { debt: format.money(debt, currency) })}
      submitLabel={t('action')}
      read={({ money, required }) => ({
        amount: money('amount'),
        reason: required('reason', t('reasonNeeded')),
        expectedDebt: debt,
      })}
      save={save}
    >
      <TextField
        name="amount"
        label={t('amount')}
        inputMode="decimal"
        autoComplete="off"
        unit={currency.toUpperCase()}
        defaultValue={toDecimalText(debt, currency, format.conventions)}
      />
      <TextAreaField
        name="reason"
        label={t('reason')}
        hint={t('reasonHint')}
        rows={2}
        maxLength={500}
      />
    </FormDialog>
  );
}
