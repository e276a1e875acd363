import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { unpackChromium } from './packaged-chromium';

const ON_THE_PATH = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

const ADVICE =
  'Install Chromium or Chrome (on Debian: apt-get install chromium), or set CHROMIUM_PATH to one.';

/** Returns the path of a working Chromium, so that Playwright never has to download one. */
export function findChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    return runs(chosen) ? chosen : giveUp(`CHROMIUM_PATH is ${chosen}, which does not run.`);
  }
  const installed = usualPlaces().find(runs);
  if (installed) return installed;

  const isPackaged = process.platform === 'linux' && process.arch === 'x64';
  const packaged = isPackaged && unpackChromium();
  return packaged && runs(packaged) ? packaged : giveUp('The browser tests found no browser.');
}

function usualPlaces(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (process.platform === 'win32') {
    const folders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
    return folders.flatMap((folder) => (folder ? ON_WINDOWS.map((end) => join(folder, end)) : []));
  }
  const folders = [...PATH.split(delimiter), '/usr/bin', '/snap/bin'];
  return [
    ...ON_THE_PATH.flatMap((name) => folders.map((each) => resolve(each, name))),
    ...ON_MACOS,
  ];
}

/** The file may exist but lack a library, or be a stub that only prints install instructions. */
function runs(program: string): boolean {
  // On Windows, asking for the version opens a window.
  if (process.platform === 'win32') return existsSync(program);
  return existsSync(program) && spawnSync(program, ['--version']).status === 0;
}

function giveUp(reason: string): never {
  console.error(`${reason} ${ADVICE}`);
  process.exit(1);
}
