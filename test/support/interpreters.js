import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const NEEDS = {
  r: { programs: ['Rscript'], probe: ['-e', 'library(deSolve)'], debian: ['r-base-core', 'r-cran-desolve'] },
  // The first python3 on PATH need not be the one that Debian's SciPy is for.
  python: {
    programs: ['python3', '/usr/bin/python3'],
    probe: ['-c', 'import scipy, sympy'],
    debian: ['python3-scipy', 'python3-sympy'],
  },
};

const installed = ({ programs, probe }) => programs.find((program) => spawnSync(program, probe).status === 0);

/** The programs that run exported scripts and second calculations, by format. What is missing is installed from Debian, or else fails loudly. */
export function ensureInterpreters() {
  const missing = Object.values(NEEDS).flatMap((need) => (installed(need) ? [] : need.debian));
  if (missing.length > 0 && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const show = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    execFileSync('apt-get', ['update', '-qq'], show);
    execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], show);
  }
  const found = Object.fromEntries(Object.entries(NEEDS).map(([format, need]) => [format, installed(need)]));
  if (!found.r || !found.python)
    throw new Error(
      `R with deSolve and Python with SciPy and SymPy are needed. On Debian: apt-get install ${missing.join(' ')}`,
    );
  return found;
}
