import { type ApiError, invalidFields } from '@/lib/api/errors';
import { fieldMessageOf } from '@/lib/api/field-message';
import { translate } from '@/lib/i18n/translate';

export function uploadFailure(field: string, { name }: File, error: unknown): ApiError {
  const message = translate('products.checks.uploadFailed', {
    name,
    reason: fieldMessageOf(error),
  });
  return invalidFields([{ path: field, message }]);
}
