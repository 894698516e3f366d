// Usage: node scripts/install-browser.mjs chromium|firefox
// Installs the browser if there is none and it can; otherwise fails with the command to run.
import { spawnSync } from 'node:child_process';
import { BROWSERS, findBrowser, requireBrowser } from './browsers.mjs';

const name = process.argv[2];
const { debianPackage, download } = BROWSERS[name];
const isRoot = process.getuid?.() === 0;
const installers = [isRoot && `apt-get update -qq && apt-get install -y -qq ${debianPackage}`, download];

try {
  for (const command of installers.filter(Boolean)) {
    if (findBrowser(name)) break;
    console.log(`No ${name} was found. Trying: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  requireBrowser(name);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
