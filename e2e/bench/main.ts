import { availableParallelism, cpus } from 'node:os';
import { benchImports } from './imports';

console.log(`\n${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
await benchImports();
