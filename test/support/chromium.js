import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { delimiter, extname, join, normalize } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];
const isRoot = process.getuid?.() === 0;

function installed() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find(existsSync);
}

/** The path of a Chrome or Chromium, which is installed first if there is none. It fails loudly, so no test is skipped. */
export function ensureChromium() {
  const show = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  if (!installed() && isRoot && existsSync('/etc/debian_version')) {
    execFileSync('apt-get', ['update', '-qq'], show);
    execFileSync(
      'apt-get',
      ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core', 'fonts-liberation'],
      show,
    );
  }
  if (!installed())
    execFileSync(
      process.execPath,
      [join(createRequire(import.meta.url).resolve('playwright-core'), '../cli.js'), 'install', 'chromium'],
      show,
    );
  if (!installed()) throw new Error('No Chrome or Chromium could be found or installed. Put one on PATH.');
  return installed();
}

export function launch() {
  const quiet = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ];
  return chromium.launch({ executablePath: ensureChromium(), args: quiet });
}

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

/** Serves built sites on this machine, each under its base path alone, as GitHub Pages does. */
export async function serve(folders) {
  const server = createServer((request, response) => {
    const path = normalize(decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
    const base = Object.keys(folders).find((candidate) => path.startsWith(candidate));
    const file = base && join(folders[base], path.slice(base.length), path.endsWith('/') ? 'index.html' : '');
    if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
