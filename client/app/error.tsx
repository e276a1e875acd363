'use client';

export { CrashMessage as default } from '@/components/site/crash-message';
