import { type ApiError, invalidFields } from '@/lib/api/errors';
import { fieldMessageOf } from '@/lib/api/field-message';
import { say } from '@/lib/i18n/say';

export function uploadFailure(field: string, { name }: File, error: unknown): ApiError {
  const message = say('products.checks.uploadFailed', { name, reason: fieldMessageOf(error) });
  return invalidFields([{ path: field, message }]);
}
