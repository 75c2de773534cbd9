// Finds the other engines. The project downloads none of them.
import { spawnSync } from 'node:child_process';

export interface Engine {
  readonly name: string;
  readonly title: string;
  readonly variable: string;
  readonly commands: readonly string[];
  /** For a browser: its arguments, and the files that its new profile needs. */
  readonly browser?: (profile: string, port: number) => { args: string[]; files: Record<string, string> };
}

export interface InstalledEngine extends Engine {
  readonly command: string;
  readonly version: string;
}

// Each browser has the benchmark's server as its proxy and looks up no names, so nothing of its own leaves the machine.
function chromium(profile: string, port: number): { args: string[]; files: Record<string, string> } {
  const args = [
    '--headless',
    '--no-first-run',
    '--disable-gpu',
    '--disable-background-networking',
    '--disable-component-update',
    `--user-data-dir=${profile}`,
    `--proxy-server=127.0.0.1:${port}`,
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ];
  // It refuses to start its sandbox as root.
  return { args: process.getuid?.() === 0 ? [...args, '--no-sandbox'] : args, files: {} };
}

function firefox(profile: string, port: number): { args: string[]; files: Record<string, string> } {
  const preferences = {
    'dom.max_script_run_time': 0,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]: [string, unknown]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  return { args: ['--headless', '--no-remote', '--profile', profile], files: { 'user.js': lines.join('') } };
}

export const ENGINES: readonly Engine[] = [
  { name: 'node20', title: 'Node', variable: 'BXC_NODE20', commands: ['node20'] },
  { name: 'node24', title: 'Node', variable: 'BXC_NODE24', commands: ['node24'] },
  { name: 'bun', title: 'Bun', variable: 'BXC_BUN', commands: ['bun'] },
  {
    name: 'chromium',
    title: 'Chromium',
    variable: 'BXC_CHROMIUM',
    commands: ['chromium', 'chromium-browser'],
    browser: chromium,
  },
  {
    name: 'firefox',
    title: 'Firefox',
    variable: 'BXC_FIREFOX',
    commands: ['firefox-esr', 'firefox'],
    browser: firefox,
  },
];

export function findEngine(engine: Engine): InstalledEngine | undefined {
  const chosen = process.env[engine.variable];
  for (const command of chosen ? [chosen] : engine.commands) {
    const { status, stdout } = spawnSync(command, ['--version'], { encoding: 'utf8', timeout: 20_000 });
    const version = status === 0 && /\d+\.\d+/.exec(stdout);
    if (version) return { ...engine, command, version: version[0] };
  }
  return undefined;
}
