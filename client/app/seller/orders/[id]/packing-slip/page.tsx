export { PackingSlipPage as default } from '@/components/seller/fulfilment/packing-slip';

export const metadata = { title: 'Packing slip' };
