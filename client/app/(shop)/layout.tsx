export { SiteFrame as default } from '@/components/storefront/layout/site-frame';
