export { OwnerInbox as default } from '@/components/conversations/staff-inbox';
