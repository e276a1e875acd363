export { ShopInbox as default } from '@/components/conversations/staff-inbox';
