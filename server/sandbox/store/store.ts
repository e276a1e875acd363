import { Journal } from './journal';
import type { Change, Row, Table } from './table';
import { createTables, type Tables } from './tables';

export interface Store extends Tables {
  /**
   * Runs `work` and writes its changes to the journal, or rolls them back if it throws. `work` is
   * synchronous, so no other code sees a partial transaction.
   */
  transact<Result>(work: () => Result): Result;
  /** Sets what runs at the end of every transaction that has changed something. */
  beforeCommit(work: () => void): void;
  close(): void;
}

interface Write {
  change: Change;
  undo: () => void;
}

type StoredTable = Pick<Table<Row>, 'name' | 'restore' | 'snapshot'>;

export function openStore(directory: string): Store {
  let pending: Write[] | null = null;
  let finish: (() => void) | undefined;
  const tables = createTables((change, undo) => {
    if (!pending) throw new Error(`A write to ${change[0]} needs a transaction.`);
    pending.push({ change, undo });
  });
  const journal = new Journal(directory);
  load(journal, Object.values<StoredTable>({ ...tables }));

  function transact<Result>(work: () => Result): Result {
    if (pending) throw new Error('Transactions cannot be nested.');
    const writes: Write[] = (pending = []);
    try {
      const result = work();
      if (writes.length === 0) return result;
      finish?.();
      journal.append(lastOfEachRow(writes.map(({ change }) => change)));
      return result;
    } catch (error) {
      for (const { undo } of writes.reverse()) undo();
      throw error;
    } finally {
      pending = null;
    }
  }

  return {
    ...tables,
    transact,
    beforeCommit: (work) => void (finish = work),
    close: () => journal.close(),
  };
}

function load(journal: Journal, tables: StoredTable[]): void {
  const byName = new Map(tables.map((table) => [table.name, table]));
  const recorded = journal.replay(([name, key, row]) => byName.get(name)?.restore(key, row));
  const snapshot = tables.flatMap((table) => table.snapshot());
  if (recorded > snapshot.length * 1.5) journal.compact(snapshot);
}

function lastOfEachRow(changes: Change[]): Change[] {
  return [...new Map(changes.map((change) => [`${change[0]}/${change[1]}`, change])).values()];
}
