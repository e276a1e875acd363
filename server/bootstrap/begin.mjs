// Every npm script imports this first.
import { followNpm } from './follow-npm.mjs';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Markethall needs Node 20.19 or later. You are running ${process.versions.node}.`);
  process.exit(1);
}

process.env.NEXT_TELEMETRY_DISABLED = '1';
followNpm();
