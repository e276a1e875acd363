import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Catalogue, CatalogueItem } from './catalogue';
import type { Drive, Load, Rate, Task } from './load';

export interface Peer {
  version: string;
  tasks: Partial<Record<string, Task>>;
  rssMb: () => number;
  stop: () => Promise<void>;
}

/** Vendure and the baseline server, with their shared catalogue and load generator. */
export interface Peers {
  startVendure: () => Promise<Peer>;
  startBaseline: () => Promise<Peer>;
  catalogue: Catalogue;
  drive: Drive;
}

export async function loadPeers(folder: string): Promise<Peers> {
  const load = <Module>(name: string): Promise<Module> =>
    import(pathToFileURL(join(resolve(folder), `${name}.mjs`)).href) as Promise<Module>;
  const { startVendure } = await load<Pick<Peers, 'startVendure'>>('vendure');
  // The peers' folder calls the baseline "floor".
  const { startFloor } = await load<{ startFloor: Peers['startBaseline'] }>('floor');
  const { measure } = await load<{
    measure: (task: Task, load: Load & { warmup: number }) => Promise<Rate>;
  }>('load');
  const { catalogue, searchWords } = await load<{
    catalogue: (count: number) => CatalogueItem[];
    searchWords: string[];
  }>('catalogue');
  return {
    startVendure,
    startBaseline: startFloor,
    catalogue: { make: catalogue, searchWords },
    drive: (task, given) => measure(task, { ...given, warmup: 0 }),
  };
}
