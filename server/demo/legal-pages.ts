import { LEGAL_SLUGS, type LegalSlug } from '@markethall/shared';
import { writeLegalPage } from '../src/features/branding/legal-pages';
import type { Deps } from '../src/infra/deps';

const NOTICE = `<blockquote><p><strong>This is demo text.</strong> It binds nobody and is not legal
  advice. The marketplace’s owner writes the real page under Branding.</p></blockquote>`;

const TEXTS: Record<LegalSlug, string> = {
  terms: `<h2>Who you buy from</h2>
    <p>Each shop sells in its own name. The marketplace takes your payment and keeps a commission.</p>
    <h2>Returns</h2>
    <p>Ask for a return on your order’s page. If you and the shop disagree, we decide.</p>`,
  privacy: `<h2>What we keep</h2>
    <ul><li>Your name and e-mail address</li><li>Your orders, and where they were sent</li></ul>
    <h2>Who else sees it</h2>
    <p>A shop sees the orders that you place with it. Your card’s details go only to Stripe.</p>`,
  imprint: `<p>Demo Marketplace<br>1 Example Street<br>Exampletown</p><p>owner@demo.example.com</p>`,
};

export async function writeLegalPages(deps: Deps): Promise<void> {
  for (const slug of LEGAL_SLUGS) await writeLegalPage(deps, slug, NOTICE + TEXTS[slug]);
}
