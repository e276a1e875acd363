import type pg from 'pg';
import { onlyRow } from '../infra/db/database';
import { currentFormat, readFormat, refuseNewerFormat } from '../infra/db/migrate';
import { fault, type Finding, ok, findingsOrOk, warning } from './findings';

const OLDEST_VERSION = 15;

const SERVER_FACTS = `select
  current_setting('server_version_num')::int / 10000 as version,
  current_setting('server_encoding') = 'UTF8' as "isUnicode",
  current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off' as "isDurable",
  has_database_privilege(current_database(), 'create') as "mayCreate"`;

const MARKETPLACE_FACTS = `select
  exists (select from users where is_owner) as "hasOwner",
  exists (select from users where is_owner and not two_factor_enabled) as "lacksTotp",
  exists (select from graphile_worker.jobs where locked_at is null and attempts < max_attempts
    and run_at < now() - interval '5 minutes') as "hasStalledJobs",
  exists (select from graphile_worker.jobs where last_error is not null) as "hasFailingJobs"`;

type ServerFacts = { version: number } & Record<'isUnicode' | 'isDurable' | 'mayCreate', boolean>;
type MarketplaceFacts = Record<
  'hasOwner' | 'lacksTotp' | 'hasStalledJobs' | 'hasFailingJobs',
  boolean
>;

export async function checkDatabase(pool: pg.Pool): Promise<Finding[]> {
  const { version, isUnicode, isDurable, mayCreate } = onlyRow(
    (await pool.query<ServerFacts>(SERVER_FACTS)).rows,
  );
  const serverFindings = findingsOrOk(
    [
      version < OLDEST_VERSION &&
        fault(`PostgreSQL ${version} is too old.`, `Upgrade to ${OLDEST_VERSION} or later.`),
      !isUnicode &&
        fault('The database encoding is not UTF-8.', "Recreate the database with ENCODING 'UTF8'."),
      !mayCreate &&
        fault(
          'The database user cannot create tables.',
          'Make this user the owner of the database.',
        ),
      !isDurable &&
        warning('A power cut could lose paid orders.', 'Turn on fsync and synchronous_commit.'),
    ],
    `Connected to PostgreSQL ${version}.`,
  );

  const format = await readFormat(pool);
  refuseNewerFormat(format, 'database');
  if (format < currentFormat())
    return [...serverFindings, ok('The database will be migrated on the next start.')];
  return [...serverFindings, ...(await checkMarketplace(pool))];
}

async function checkMarketplace(pool: pg.Pool): Promise<Finding[]> {
  const { hasOwner, lacksTotp, hasStalledJobs, hasFailingJobs } = onlyRow(
    (await pool.query<MarketplaceFacts>(MARKETPLACE_FACTS)).rows,
  );
  return findingsOrOk(
    [
      !hasOwner &&
        warning('There is no owner account.', 'Set OWNER_EMAIL and OWNER_PASSWORD, then restart.'),
      lacksTotp &&
        warning(
          'The owner account does not use two-step verification.',
          'Add an authenticator app under Your account → Security.',
        ),
      hasStalledJobs &&
        fault(
          'Some jobs have been waiting for more than five minutes.',
          'Run "markethall worker", or "markethall start" without WORKER=off.',
        ),
      hasFailingJobs &&
        warning('Some jobs are failing.', 'See the errors on the System page of the dashboard.'),
    ],
    'The database is up to date, has an owner account and has no stuck jobs.',
  );
}
