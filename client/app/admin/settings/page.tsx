export { MarketplaceSettings as default } from '@/components/admin/settings';

export const metadata = { title: 'Marketplace settings' };
