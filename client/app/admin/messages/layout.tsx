export { OwnerInbox as default } from '@/components/staff/conversations/staff-inbox';
