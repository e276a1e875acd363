export { ShopInbox as default } from '@/components/staff/conversations/staff-inbox';
