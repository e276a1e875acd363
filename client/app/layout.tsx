import { GeistSans } from 'geist/font/sans';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CartProvider } from '@/components/cart/cart-context';
import { SandboxBanner } from '@/components/site/sandbox-banner';
import { SiteProvider } from '@/components/site/site-context';
import { load, loadMarketplace, loadViewer } from '@/lib/api/server';
import './globals.css';

// Each response has its own CSP nonce, and there is no API while the client is built.
export const dynamic = 'force-dynamic';

export async function generateMetadata(): Promise<Metadata> {
  const { name, tagline } = await loadMarketplace();
  return {
    metadataBase: process.env.MARKETHALL_PUBLIC_URL,
    title: { default: name, template: `%s · ${name}` },
    description: tagline,
    // A page is private unless it says otherwise, through `publicMetadata`.
    robots: 'noindex',
  };
}

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const [marketplace, viewer, cart] = await Promise.all([
    loadMarketplace(),
    loadViewer(),
    // Every page but the cart's own can do without it.
    load('GET /cart').catch(() => null),
  ]);
  return (
    <html lang="en" className={GeistSans.variable}>
      <body className="flex min-h-dvh flex-col">
        <a
          href="#content"
          className="fixed -top-20 left-3 z-50 rounded-lg bg-surface px-4 py-2 text-sm font-medium focus:top-3"
        >
          Skip to content
        </a>
        <SandboxBanner {...marketplace} />
        <SiteProvider marketplace={marketplace} viewer={viewer}>
          <CartProvider initial={cart}>{children}</CartProvider>
        </SiteProvider>
      </body>
    </html>
  );
}
