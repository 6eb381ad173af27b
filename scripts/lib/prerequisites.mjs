// Installs what a fresh clone lacks: npm packages always, and system packages where apt can be used without a prompt.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root, run, which } from './shell.mjs';

const readJson = (file) => JSON.parse(readFileSync(path.join(root, file), 'utf8'));

/** For a range made of `^x.y.z` and `>=x` with `||`. No package is installed yet that could tell. */
export function isInRange(version, range) {
  const [major, minor] = version.split('.').map(Number);
  return range.split('||').some((part) => {
    const [least, leastMinor = 0] = part.match(/\d+/g).map(Number);
    return major === least ? minor >= leastMinor : major > least && part.includes('>=');
  });
}

export function installPackages() {
  const range = readJson('package.json').devEngines.runtime.version;
  if (!isInRange(process.versions.node, range))
    throw new Error(`Building Sightline needs Node ${range}, and this is Node ${process.versions.node}.`);
  const missing = Object.entries(readJson('package.json').devDependencies).some(([name, version]) => {
    const manifest = `node_modules/${name}/package.json`;
    return !existsSync(path.join(root, manifest)) || readJson(manifest).version !== version.replace(/^npm:.*@/, '');
  });
  // No package needs its install script, and some of those scripts download binaries.
  if (missing) run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}

export function findChromium() {
  const onMac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  const named = process.env.SIGHTLINE_CHROMIUM ?? which('chromium', 'chromium-browser', 'google-chrome', 'chrome');
  return named ?? (existsSync(onMac) ? onMac : undefined);
}

/** One interpreter must have both. The first on the path often lacks the system's packages. */
export function findPython() {
  return ['/usr/bin/python3', 'python3'].find((one) => spawnSync(one, ['-c', 'import debugpy, numpy']).status === 0);
}

const pythonHas = (name) => () => findPython() && spawnSync(findPython(), ['-c', `import ${name}`]).status === 0;

/** By Debian's name: what each is for, and how to tell that it is there. */
const SYSTEM_PACKAGES = {
  chromium: ['drives the workbench', findChromium],
  ripgrep: ["is the workbench's file search", () => which('rg')],
  'python3-debugpy': ['is the Python debugger under test', findPython],
  'python3-numpy': ['supplies arrays for the Python debugger tests', findPython],
  'python3-shapely': ['is a sound program for the judges of booleans', pythonHas('shapely')],
  'python3-pytest': ['runs the cases that are copied as tests', pythonHas('pytest')],
  'libboost-dev': ['is the library in a C++ example', () => existsSync('/usr/include/boost/geometry.hpp')],
  'python3-scipy': ['has types that watches must read', pythonHas('scipy')],
  'python3-sympy': ['has types that watches must read', pythonHas('sympy')],
  'libeigen3-dev': ['has types that watches must read', () => existsSync('/usr/include/eigen3')],
  'libpolyclipping-dev': ['has types that watches must read', () => existsSync('/usr/include/polyclipping')],
  delve: ['is the Go debugger under test', () => which('dlv')],
  'golang-go': ["compiles the Go debugger's test", () => which('go')],
  procps: ['shows the tests which processes are running', () => which('ps')],
  'lldb-19': ['is the C++ debugger under test', () => which('lldb-dap-19', 'lldb-dap')],
  'g++': ["compiles the C++ debugger tests and code-server's native modules", () => which('g++')],
  'libcgal-dev': [
    'is what the benchmark compares with, and has types that watches must read',
    () => existsSync('/usr/include/CGAL'),
  ],
};

/** Throws, naming each package that is still missing. */
export function installSystemPackages(names) {
  const missing = () => names.filter((name) => !SYSTEM_PACKAGES[name][1]());
  if (missing().length === 0) return;
  const asRoot = process.getuid?.() === 0 ? ['env'] : ['sudo', '-n', 'env'];
  const apt = (...args) =>
    spawnSync(asRoot[0], [...asRoot.slice(1), 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args], {
      stdio: 'inherit',
    });
  if (which('apt-get')) {
    console.log(`Installing ${missing().join(', ')} with apt-get.`);
    apt('update');
    apt('install', '--yes', '--no-install-recommends', ...missing());
  }
  const left = missing();
  if (left.length === 0) return;
  throw new Error(
    [
      'These system packages are missing and could not be installed:',
      ...left.map((name) => `  ${name}, which ${SYSTEM_PACKAGES[name][0]}`),
      `On Debian: sudo apt-get install ${left.join(' ')}`,
    ].join('\n'),
  );
}
