// Installs the libraries in test/oldest, unless the right versions are there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const folder = new URL('../test/oldest/', import.meta.url);
const read = (url) => JSON.parse(readFileSync(url, 'utf8'));

function isInstalled([name, version]) {
  const manifest = new URL(`node_modules/${name}/package.json`, folder);
  return existsSync(manifest) && read(manifest).version === version;
}

if (!Object.entries(read(new URL('package.json', folder)).devDependencies).every(isInstalled)) {
  console.log('Installing the oldest React and XState…');
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}
