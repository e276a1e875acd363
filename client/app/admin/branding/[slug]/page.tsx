import { LEGAL_SLUGS } from '@markethall/shared/constants';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { LegalEditor } from '@/components/admin/branding/legal-editor';
import { titled } from '@/lib/i18n/titled';
import type { PageProps } from '@/lib/urls';

export const generateMetadata = titled('branding.legal.title');

export default async function LegalEditorPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const asked = (await params).slug;
  const slug = LEGAL_SLUGS.find((each) => each === asked) ?? notFound();
  return <LegalEditor slug={slug} />;
}
