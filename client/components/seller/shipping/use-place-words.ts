import { useTranslations } from 'next-intl';
import { useFormat } from '@/lib/i18n/format';
import type { PlaceWords } from './places';

export function usePlaceWords(): PlaceWords {
  return { t: useTranslations('shipping.places'), format: useFormat() };
}
