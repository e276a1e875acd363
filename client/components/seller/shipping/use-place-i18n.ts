import { useTranslations } from 'next-intl';
import { useFormat } from '@/lib/i18n/format';
import type { PlaceI18n } from './places';

export function usePlaceI18n(): PlaceI18n {
  return { t: useTranslations('shipping.places'), format: useFormat() };
}
