// Serves the workbench on loopback, with a profile and a workspace that are thrown away.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installWorkbench, WORKBENCH, WORKBENCH_NODE } from './install.mjs';

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.enableExperiments': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'files.autoSave': 'off',
  // Revealing the open file would undo a selection of several.
  'explorer.autoReveal': false,
  'git.enabled': false,
};
const QUIET_FLAGS = [
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-getting-started-override',
  '--disable-proxy',
  '--ignore-last-opened',
];

/** `restricted` leaves workspace trust on, so that the folder opens in Restricted Mode. */
export async function startServer({ vsix, restricted = false }) {
  installWorkbench();
  const home = mkdtempSync(join(tmpdir(), 'von-mises-workbench-'));
  const workspace = join(home, 'data');
  mkdirSync(workspace);
  mkdirSync(join(home, 'profile/User'), { recursive: true });
  writeFileSync(
    join(home, 'profile/User/settings.json'),
    JSON.stringify({ ...QUIET_SETTINGS, 'security.workspace.trust.startupPrompt': 'never' }),
  );
  writeFileSync(join(home, 'config.yaml'), 'auth: none\nbind-addr: 127.0.0.1:0\n');

  const inherited = Object.entries(process.env).filter(
    ([name]) => !['VSCODE_IPC_HOOK_CLI', 'PORT', 'CODE_SERVER_HOST'].includes(name),
  );
  const folders = ['DATA_HOME', 'CONFIG_HOME', 'CACHE_HOME', 'RUNTIME_DIR'].map((name) => [
    `XDG_${name}`,
    home,
  ]);
  const env = Object.fromEntries([...inherited, ...folders, ['EXTENSIONS_GALLERY', '{}']]);
  const entry = [
    join(WORKBENCH, 'out/node/entry.js'),
    '--config',
    join(home, 'config.yaml'),
    '--user-data-dir',
    join(home, 'profile'),
    '--extensions-dir',
    join(home, 'extensions'),
  ];
  if (vsix)
    execFileSync(WORKBENCH_NODE, [...entry, '--install-extension', vsix], { env, stdio: 'pipe' });

  // A process group of its own lets one signal end the server with all its children.
  const server = spawn(
    WORKBENCH_NODE,
    [...entry, ...QUIET_FLAGS, ...(restricted ? [] : ['--disable-workspace-trust'])],
    {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const ended = once(server, 'exit');
  const kill = () =>
    server.exitCode === null && server.signalCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);
  const origin = await new Promise((resolve, reject) => {
    let log = '';
    const listen = (chunk) => {
      const [address] = /http:\/\/127\.0\.0\.1:[1-9]\d*/.exec((log += chunk)) ?? [];
      if (address) resolve(address);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    ended.then(() => reject(new Error(`code-server ended before it was ready:\n${log}`)));
  });

  return {
    origin,
    workspace,
    pid: server.pid,
    url: `${origin}/?folder=${encodeURIComponent(workspace)}`,
    async stop() {
      kill();
      await ended;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
