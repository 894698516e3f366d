// Usage: node scripts/install-browser.mjs chromium|chromium-shell|firefox|webkit|xvfb|xdotool ...
// Installs each one that is missing, if it can; otherwise fails with the command to run.
import { spawnSync } from 'node:child_process';
import { BROWSERS, findBrowser, requireBrowser } from './browsers.mjs';

const isRoot = process.getuid?.() === 0;

function install(name) {
  const { debianPackage, download, fallback } = BROWSERS[name];
  const installers = [isRoot && `apt-get update -qq && apt-get install -y -qq ${debianPackage}`, download];
  for (const command of installers.filter(Boolean)) {
    if (findBrowser(name)) break;
    console.log(`No ${name} was found. Trying: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  if (fallback && !findBrowser(name)) install(fallback);
  requireBrowser(name);
}

try {
  for (const name of process.argv.slice(2)) install(name);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
