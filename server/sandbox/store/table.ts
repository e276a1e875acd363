export interface Row {
  id: string;
  /** The account that owns the row: the platform or a connected account. */
  owner: string;
  /** Unix seconds. */
  created: number;
}

/** A row's new value, or null where it was removed. */
export type Change = [table: string, key: string, row: Row | null];

export type ChangeListener = (change: Change, undo: () => void) => void;

export interface TableOptions<R, Index extends string> {
  /** Each index groups rows by a value, omitting those with null. `owner` is always indexed. */
  indexes?: Record<Index, (row: R) => string | null>;
  /** Set when callers choose the ids, so that two accounts can use the same id. */
  idsPerOwner?: boolean;
  /** Default values for fields that are missing from rows in older journals. */
  defaults?: NoInfer<Partial<R>>;
}

interface Entry<R> {
  row: R;
  /** Orders rows that were created in the same second. */
  sequence: number;
}

/** Rows in memory, found by id or by index. Rows are never changed in place, only replaced. */
export class Table<R extends Row, Index extends string = never> {
  readonly #entries = new Map<string, Entry<R>>();
  /** Each group is sorted, oldest first. */
  readonly #groups = new Map<string, Entry<R>[]>();
  #nextSequence = 0;

  constructor(
    readonly name: string,
    private readonly onChange: ChangeListener,
    private readonly options: TableOptions<R, Index> = {},
  ) {}

  /** Returns the row with this id, on any account. */
  get(id: string): R | undefined {
    return this.#entries.get(id)?.row;
  }

  /** Returns the row with this id, only if it belongs to `owner`. */
  find(owner: string, id: string): R | undefined {
    const row = this.get(this.#keyOf({ owner, id }));
    return row?.owner === owner ? row : undefined;
  }

  /** Returns a row that another row refers to. A missing row is a bug, so this throws. */
  follow(id: string, owner?: string): R {
    const row = owner ? this.find(owner, id) : this.get(id);
    if (!row) throw new Error(`${this.name} has no ${id}.`);
    return row;
  }

  put(row: R): R {
    this.#write(this.#keyOf(row), row);
    return row;
  }

  update({ id, owner }: R, changes: Partial<R>): R {
    return this.put({ ...this.follow(id, owner), ...changes });
  }

  remove(row: R): void {
    this.#write(this.#keyOf(row), null);
  }

  count(index: Index | 'owner', value: string): number {
    return this.#group(index, value).length;
  }

  /** A copy of one group, oldest first. */
  where(index: Index | 'owner', value: string): R[] {
    return this.#group(index, value).map((entry) => entry.row);
  }

  /** Iterates over a group from one end, or from just past `cursor`. Do not write meanwhile. */
  *walk(
    index: Index | 'owner',
    value: string,
    towards: 'older' | 'newer',
    cursor?: R,
  ): Generator<R> {
    const group = this.#group(index, value);
    const from = cursor && this.#entries.get(this.#keyOf(cursor));
    const step = towards === 'older' ? -1 : 1;
    const start = towards === 'older' ? group.length : 0;
    let at = from ? countOlder(group, from) : start;
    if (towards === 'older' || (from && group[at] === from)) at += step;
    for (let entry = group[at]; entry; entry = group[(at += step)]) yield entry.row;
  }

  /** Applies a change that was read from the journal. */
  restore(key: string, row: Row | null): void {
    this.#place(key, this.#entryFor(key, row && ({ ...this.options.defaults, ...row } as R)));
  }

  snapshot(): Change[] {
    return [...this.#entries].map(([key, { row }]) => [this.name, key, row]);
  }

  #write(key: string, row: R | null): void {
    const before = this.#entries.get(key);
    this.onChange([this.name, key, row], () => this.#place(key, before));
    this.#place(key, this.#entryFor(key, row));
  }

  #entryFor(key: string, row: R | null): Entry<R> | undefined {
    if (!row) return undefined;
    return { row, sequence: this.#entries.get(key)?.sequence ?? this.#nextSequence++ };
  }

  #place(key: string, entry: Entry<R> | undefined): void {
    const before = this.#entries.get(key);
    if (before) {
      for (const group of this.#groupsOf(before.row)) group.splice(countOlder(group, before), 1);
    }
    if (!entry) {
      this.#entries.delete(key);
      return;
    }
    for (const group of this.#groupsOf(entry.row)) group.splice(countOlder(group, entry), 0, entry);
    this.#entries.set(key, entry);
  }

  #groupsOf(row: R): Entry<R>[][] {
    const names = [`owner:${row.owner}`];
    for (const [index, read] of Object.entries<(row: R) => string | null>(
      this.options.indexes ?? {},
    )) {
      const value = read(row);
      if (value !== null) names.push(`${index}:${value}`);
    }
    return names.map((name) => {
      const group = this.#groups.get(name) ?? [];
      this.#groups.set(name, group);
      return group;
    });
  }

  #group(index: string, value: string): Entry<R>[] {
    return this.#groups.get(`${index}:${value}`) ?? [];
  }

  #keyOf({ owner, id }: Pick<Row, 'owner' | 'id'>): string {
    return this.options.idsPerOwner ? `${owner}/${id}` : id;
  }
}

/** How many entries of a sorted group are older than `entry`, by binary search. */
function countOlder(group: Entry<Row>[], entry: Entry<Row>): number {
  let [low, high] = [0, group.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const other = group[middle] ?? entry;
    const order = other.row.created - entry.row.created || other.sequence - entry.sequence;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
