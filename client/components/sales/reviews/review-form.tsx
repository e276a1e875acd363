import type { NewReview, Review } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { TextAreaField } from '@/components/ui/fields';
import { Form, FormError, type ReadField, SubmitButton } from '@/components/ui/form';
import { invalidFields } from '@/lib/api/errors';
import { StarsField } from './stars-field';

interface ReviewFormProps {
  review: Review | null;
  save: (review: NewReview) => Promise<unknown>;
  close: () => void;
}

export function ReviewForm({ review, save, close }: ReviewFormProps): ReactNode {
  const t = useTranslations('reviews.form');

  async function submit(read: ReadField): Promise<void> {
    const stars = Number(read('stars'));
    if (!stars) throw invalidFields([{ path: 'stars', message: t('chooseStars') }]);
    await save({ stars, text: read('text') });
    close();
  }

  return (
    <Form onSubmit={submit} className="max-w-2xl space-y-4">
      <StarsField defaultValue={review?.stars} />
      <TextAreaField
        name="text"
        label={t('text')}
        hint={t('textHint')}
        defaultValue={review?.text}
        optional
      />
      <FormError />
      <div className="flex flex-wrap gap-2">
        <SubmitButton>{t(review ? 'save' : 'publish')}</SubmitButton>
        <Button variant="secondary" onClick={close}>
          {t('cancel')}
        </Button>
      </div>
    </Form>
  );
}
