import { useLink } from '../accounts/links';
import { REQUIREMENTS } from '../accounts/requirements';
import { businessName, setVerification } from '../accounts/verification';
import type { AccountLinkRow } from '../accounts/rows';
import { html } from './html';
import { choice, found, type HostedPage, type Visit } from './page';
import { backLink, badge, business, row } from './parts';
import { VERIFICATION_BADGES } from './wording';

export const onboardingPage: HostedPage = {
  path: '/onboarding/:id',

  show(visit) {
    const { sandbox } = visit;
    const link = findLink(visit, 'account_onboarding');
    if (!useLink(sandbox, link, 'opened')) return { redirect: link.refreshUrl };
    const account = sandbox.store.accounts.follow(link.account);

    const body = html`<main class="narrow">
      ${backLink(link.returnUrl, 'Return to the marketplace')}
      <div class="spread">
        ${business(businessName(sandbox, account.id))}
        ${badge(VERIFICATION_BADGES[account.verification])}
      </div>
      <h1>Verify your business</h1>
      <p class="lead">
        Stripe asks each seller for these details. The sandbox fills in test data, and you choose
        the result of the review.
      </p>
      <ul class="rows card compact">
        ${account.contactEmail && row('Email', null, account.contactEmail)}
        ${row('Country', null, new Intl.DisplayNames('en', { type: 'region' }).of(account.country))}
        ${REQUIREMENTS.map(({ label, example }) => row(label, null, example))}
      </ul>
      <form method="post" class="stack">
        <button class="button primary" name="outcome" value="verified">Verify me</button>
        <div class="pair">
          <button class="button" name="outcome" value="pending">Leave in review</button>
          <button class="button danger" name="outcome" value="rejected">Reject me</button>
        </div>
      </form>
      <p class="lead">
        If you leave the account in review, you can approve or reject it later on
        <a href="${sandbox.publicUrl}/">the sandbox's home page</a>.
      </p>
    </main>`;
    return { title: 'Get verified', body };
  },

  submit(visit) {
    const { sandbox, fields } = visit;
    const link = findLink(visit, 'account_onboarding');
    const outcome = choice(fields, 'outcome', ['verified', 'pending', 'rejected']);
    if (!useLink(sandbox, link, 'used')) return { redirect: link.refreshUrl };
    setVerification(sandbox, sandbox.store.accounts.follow(link.account), outcome);
    return { redirect: link.returnUrl ?? sandbox.marketplaceUrl };
  },
};

export function findLink({ sandbox, id }: Visit, type: AccountLinkRow['type']): AccountLinkRow {
  const link = sandbox.store.accountLinks.get(id);
  return found(link?.type === type ? link : undefined);
}
