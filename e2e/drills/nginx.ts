import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isListening } from '../../server/src/infra/embedded-postgres/ports';
import { ROOT } from '../support/instance';

export interface Nginx {
  /** Reloads nginx so that it sends requests to these ports only. */
  sendTo: (ports: number[]) => Promise<void>;
  stop: () => Promise<unknown>;
}

/** Starts nginx with the proxy configuration from `deploy`. */
export async function startNginx(folder: string, port: number, replicas: number[]): Promise<Nginx> {
  await mkdir(folder);
  const file = join(folder, 'nginx.conf');
  const configure = (ports: number[]): Promise<void> =>
    writeFile(
      file,
      `daemon off;
      pid nginx.pid;
      ${process.getuid?.() === 0 ? 'user root;' : ''}
      events {}
      http {
        access_log off;
        ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
        upstream markethall { ${ports.map((each) => `server 127.0.0.1:${each};`).join(' ')} }
        server { listen 127.0.0.1:${port}; include "${join(ROOT, 'deploy/nginx/proxy.conf')}"; }
      }`,
    );

  await configure(replicas);
  const nginx = spawn('nginx', ['-p', folder, '-c', file, '-e', 'stderr'], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
    stdio: 'inherit',
  });
  await once(nginx, 'spawn').catch(() => {
    throw new Error('This drill needs nginx: install it, as with "apt-get install nginx-light".');
  });
  const exited = once(nginx, 'exit');
  while (!(await isListening(port))) {
    if (nginx.exitCode !== null) throw new Error('nginx did not start.');
    await sleep(50);
  }
  return {
    async sendTo(ports) {
      await configure(ports);
      nginx.kill('SIGHUP');
    },
    stop() {
      nginx.kill('SIGTERM');
      return exited;
    },
  };
}
