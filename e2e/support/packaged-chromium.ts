// @sparticuz/chromium holds a headless Chromium for Linux on x64, with the libraries and a font
// that a bare system lacks. The package only unpacks them on AWS, so we unpack them here.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

const PACKAGE = fileURLToPath(new URL('../node_modules/@sparticuz/chromium', import.meta.url));

const FONT_SETTINGS = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

const LAUNCHER = `#!/bin/sh
here=\${0%/*}
LD_LIBRARY_PATH="$here/lib" FONTCONFIG_PATH="$here" exec "$here/chromium" "$@"
`;

/** Returns the path of a script that starts the browser. */
export function unpackChromium(): string {
  // Unpacked inside the package, so that an upgrade discards the old files.
  const folder = join(realpathSync(PACKAGE), 'unpacked');
  const launcher = join(folder, 'launch');
  if (existsSync(launcher)) return launcher;

  const inflate = (name: string): Buffer =>
    brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'chromium'), inflate('chromium'), { mode: 0o755 });
  for (const archive of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
    execFileSync('tar', ['-xof', '-'], { cwd: folder, input: inflate(archive) });
  }
  writeFileSync(join(folder, 'fonts.conf'), FONT_SETTINGS);
  // Written last, because its presence marks the unpacking as complete.
  writeFileSync(launcher, LAUNCHER, { mode: 0o755 });
  return launcher;
}
