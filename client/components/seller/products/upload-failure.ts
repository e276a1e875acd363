import { type ApiError, invalidFields } from '@/lib/api/errors';
import { fieldMessageOf } from '@/lib/api/field-message';

export function uploadFailure(field: string, { name }: File, error: unknown): ApiError {
  const message = `The product is saved, but not “${name}”. ${fieldMessageOf(error)}`;
  return invalidFields([{ path: field, message }]);
}
