import type { Finding } from '@markethall/shared';
import type pg from 'pg';
import { onlyRow } from '../../../infra/db/database';
import { currentFormat, readFormat, refuseNewerFormat } from '../../../infra/db/migrate';
import { fault, findingsOr, ok, warning } from './findings';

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
  const serverFindings = findingsOr(
    [
      version < OLDEST_VERSION && fault('oldPostgres', { version, oldest: OLDEST_VERSION }),
      !isUnicode && fault('encoding'),
      !mayCreate && fault('cannotCreateTables'),
      !isDurable && warning('notDurable'),
    ],
    ok('postgres', { version }),
  );

  const format = await readFormat(pool);
  refuseNewerFormat(format, 'database');
  if (format < currentFormat()) return [...serverFindings, ok('willMigrate')];
  return [...serverFindings, ...(await checkMarketplace(pool))];
}

async function checkMarketplace(pool: pg.Pool): Promise<Finding[]> {
  const { hasOwner, lacksTotp, hasStalledJobs, hasFailingJobs } = onlyRow(
    (await pool.query<MarketplaceFacts>(MARKETPLACE_FACTS)).rows,
  );
  return findingsOr(
    [
      !hasOwner && warning('noOwner'),
      lacksTotp && warning('noTotp'),
      hasStalledJobs && fault('stalledJobs'),
      hasFailingJobs && warning('failingJobs'),
    ],
    ok('database'),
  );
}
