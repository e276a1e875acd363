import type { Days } from '@markethall/shared/calendar';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { buttonClass } from '@/components/ui/button';
import { withQuery } from '@/lib/urls';

const PATHS = {
  figures: '/insights.csv',
  products: '/insights/products.csv',
  sellers: '/insights/sellers.csv',
};

export function CsvLink({ of, days }: { of: keyof typeof PATHS; days: Days }): ReactNode {
  const t = useTranslations('reports.csv');
  return (
    <a
      download
      href={withQuery(useStaff().apiPath + PATHS[of], { ...days })}
      className={buttonClass({ variant: 'secondary', size: 'sm' })}
    >
      <Download /> {t(of)}
    </a>
  );
}
