import { newEmail, openShop, PASSWORD } from './helpers/api';
import { expectHeading, field, fill, follow, openTab, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('an invited team member joins a shop, sees only their role’s pages, and is removed', async ({
  page,
  newVisitor,
}) => {
  const shop = await openShop(page);
  const email = newEmail();
  await page.goto('/seller/team');
  await expect(page.getByRole('list', { name: 'Members' })).toBeVisible();
  await press(page, 'Invite team member');
  await fill(page, { 'Email address': email });
  await press(page, 'Send invitation');
  const link = await field(page, 'Invitation link').inputValue();

  const member = await newVisitor();
  await member.goto(link);
  await expectHeading(member, `Join ${shop.name}`);
  await follow(member, 'Create an account');
  await fill(member, { 'Your name': 'Hal Helper', 'Email address': email, Password: PASSWORD });
  await press(member, 'Create account');
  await press(member, 'Accept invitation');
  await expect(member.getByRole('navigation', { name: 'Dashboard' }).getByRole('link')).toHaveText([
    'Overview',
    'Orders',
    'Messages',
    'Team',
  ]);
  await member.goto('/seller/earnings');
  await expectHeading(member, 'You don’t have access to this page');

  await page.reload();
  await press(page, 'Remove Hal Helper');
  await press(page, 'Remove');
  await expect(page.getByText('Hal Helper has been removed from the team.')).toBeVisible();
  await openTab(member, 'Orders');
  await expectHeading(member, 'Open your shop');
});
