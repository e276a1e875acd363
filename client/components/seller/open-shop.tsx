'use client';

import { SELLER_COUNTRIES } from '@markethall/shared/constants';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SellingSteps } from '@/components/home/selling-steps';
import { useSite } from '@/components/site/site-context';
import { Card } from '@/components/ui/card';
import { CountryField } from '@/components/ui/country-field';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { PageTitle } from '@/components/ui/page-title';
import { createOnce } from '@/lib/api/browser';
import { leaveFor } from '@/lib/leave';
import { ProfileFields, readProfile } from './profile-fields';

async function open(read: ReadField): Promise<void> {
  await createOnce('POST /sellers', { body: { ...readProfile(read), country: read('country') } });
  await leaveFor('/seller');
}

export function OpenShop(): ReactNode {
  const t = useTranslations('seller.open');
  const { marketplace } = useSite();
  return (
    <div className="mx-auto grid max-w-5xl grid-cols-1 items-center gap-10 sm:mt-8 md:grid-cols-2 lg:gap-20">
      <div>
        <PageTitle>{t('title')}</PageTitle>
        <p className="mt-3 mb-8 text-lg text-muted">{t('text')}</p>
        <SellingSteps {...marketplace} />
      </div>
      <Card className="p-5 sm:p-8">
        <Form onSubmit={open} className="space-y-5">
          <ProfileFields />
          <CountryField
            name="country"
            label={t('country')}
            codes={SELLER_COUNTRIES}
            hint={t('countryHint')}
          />
          <FormError />
          <SubmitButton size="lg" className="w-full">
            {t('submit')}
          </SubmitButton>
        </Form>
      </Card>
    </div>
  );
}
