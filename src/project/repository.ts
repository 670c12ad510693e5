// Where a catalogue's source is kept, for settings that do not say.
import { execFileSync } from 'node:child_process';

/** Anyone can open an issue on these. The name of any other host may be private, so it is never published unasked. */
const REMOTE =
  /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?(github\.com|gitlab\.com|codeberg\.org)(?::\d+)?[:/]([\w.-]+(?:\/[\w.-]+?)+)(?:\.git)?\/?$/;

/** The web address of a git remote, without any name or token that it holds. */
export function webAddressOf(remote: string): string | undefined {
  const [, host, path] = REMOTE.exec(remote.trim()) ?? [];
  return host && `https://${host}/${path}`;
}

function remoteOf(folder: string): string {
  try {
    return execFileSync('git', ['config', '--get', 'remote.origin.url'], { cwd: folder, stdio: 'pipe' }).toString();
  } catch {
    // There is no git, no repository or no remote.
    return '';
  }
}

export function repositoryOf(folder: string): string | undefined {
  const { GITHUB_SERVER_URL: server = 'https://github.com', GITHUB_REPOSITORY: name } = process.env;
  return webAddressOf(remoteOf(folder)) ?? (name ? `${server}/${name}` : undefined);
}
