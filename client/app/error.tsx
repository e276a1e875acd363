'use client';

export { CrashMessage as default } from '@/components/ui/site/crash-message';
