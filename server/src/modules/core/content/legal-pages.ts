import { LEGAL_SLUGS, type LegalPage, type LegalSlug } from '@markethall/shared';
import { eq, ne, sql } from 'drizzle-orm';
import type { Queryable, Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { fromHtml } from '../../../infra/formatted-text';
import { say } from '../../../infra/words';
import { marketplaceSettings } from '../settings/tables';
import { legalPages } from './tables';

export async function listLegalPages(db: Queryable): Promise<LegalPage[]> {
  const written = await db.select().from(legalPages);
  return LEGAL_SLUGS.map((slug) => {
    const page = written.find((each) => each.slug === slug);
    return { slug, html: page?.html ?? '', updatedAt: page?.updatedAt.toISOString() ?? null };
  });
}

export async function getLegalPage(db: Queryable, slug: string): Promise<LegalPage> {
  const [page] = await db
    .select()
    .from(legalPages)
    .where(eq(legalPages.slug, knownSlug(slug)));
  if (!page) throw noSuchPage();
  return { ...page, updatedAt: page.updatedAt.toISOString() };
}

export function writeLegalPage({ db, now }: Deps, name: string, typed: string): Promise<LegalPage> {
  const slug = knownSlug(name);
  const html = fromHtml(typed).descriptionHtml;
  return db.transaction(async (tx) => {
    await setLegalLink(tx, slug, html !== null);
    if (html === null) {
      await tx.delete(legalPages).where(eq(legalPages.slug, slug));
      return { slug, html: '', updatedAt: null };
    }
    const page = { slug, html, updatedAt: now() };
    // Saving unchanged text must not move the "last updated" date.
    await tx
      .insert(legalPages)
      .values(page)
      .onConflictDoUpdate({
        target: legalPages.slug,
        set: page,
        setWhere: ne(legalPages.html, html),
      });
    return getLegalPage(tx, slug);
  });
}

function knownSlug(name: string): LegalSlug {
  const slug = LEGAL_SLUGS.find((each) => each === name);
  if (!slug) throw noSuchPage();
  return slug;
}

function noSuchPage(): AppError {
  return new AppError('not_found', say('branding.noSuchPage'));
}

/** The settings list the pages that exist, so that the footer needs no query of its own. */
async function setLegalLink(tx: Transaction, slug: LegalSlug, isLinked: boolean): Promise<void> {
  const others = sql`array_remove(${marketplaceSettings.legalPages}, ${slug})`;
  const slugs = isLinked ? sql`array_append(${others}, ${slug})` : others;
  await tx.update(marketplaceSettings).set({ legalPages: slugs });
}
