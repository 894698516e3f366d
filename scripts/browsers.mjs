// Finds the browsers that the tests and the benchmark drive.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const BROWSERS = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      chromium.executablePath(),
    ],
    debianPackage: 'chromium',
    download: 'npx playwright-core install chromium',
  },
  // The same engine without Chrome's windows. It opens a page in half the time, so the tests prefer it.
  'chromium-shell': {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium-headless-shell', 'chrome-headless-shell'],
    places: [],
    debianPackage: 'chromium-headless-shell',
    fallback: 'chromium',
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    debianPackage: 'firefox-esr',
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    places: [],
    debianPackage: 'webkit2gtk-driver',
  },
  // WebKitGTK has no headless mode, so it needs a display.
  xvfb: { setting: 'XVFB_PATH', commands: ['Xvfb'], places: [], debianPackage: 'xvfb' },
  // Presses the keys that zoom WebKitGTK's window.
  xdotool: { setting: 'XDOTOOL_PATH', commands: ['xdotool'], places: [], debianPackage: 'xdotool' },
};

export function findBrowser(name) {
  const { setting, commands, places } = BROWSERS[name];
  const given = process.env[setting];
  if (given && !existsSync(given)) throw new Error(`${setting} is set to ${given}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return given || [...onPath, ...places].find((path) => existsSync(path));
}

export function requireBrowser(name) {
  const path = findBrowser(name);
  if (path) return path;
  const { setting, debianPackage, download, fallback } = BROWSERS[name];
  if (fallback) return requireBrowser(fallback);
  throw new Error(
    `No ${name} was found. Run \`${download ?? `sudo apt-get install ${debianPackage}`}\`, ` +
      `or set ${setting} to its executable.`,
  );
}

// Chromium takes only the last such list, so this one repeats what we need of Playwright's.
const DISABLED_FEATURES = [
  // These start two more processes for each window.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'PreloadTopChromeWebUI'],
  // These use the network.
  ...['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints'],
  ...['PreconnectToSearch', 'HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable'],
  // This guesses where a finger will be, and guesses badly on a busy machine.
  'ResamplingScrollEvents',
  // These get in the way of automation.
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'PaintHolding'],
];

/** The flags keep Chromium off the network. */
export const launchChromium = ({ build = 'chromium', args = [], ...options } = {}) =>
  chromium.launch({
    executablePath: requireBrowser(build),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      `--disable-features=${DISABLED_FEATURES}`,
      ...args,
    ],
    ...options,
  });
