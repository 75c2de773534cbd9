import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CLI, folder, launch } from './bxc.ts';

const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const [CTRL_C, CTRL_D, UP] = ['\x03', '\x04', '\x1b[A'];

/** Runs the command on a pseudo-terminal. */
function terminal(args, env = {}, nodeFlags = '') {
  const command = `exec "${process.execPath}" ${nodeFlags} "${CLI}" ${args}`;
  const running = launch('script', ['-qefc', command, '/dev/null'], { env: { TERM: 'xterm', ...env } });
  onTestFinished(() => running.child.kill('SIGKILL'));
  const type = (keys, pattern) => {
    running.child.stdin.write(keys);
    return running.until(pattern);
  };
  return { ...running, type };
}

describe.skipIf(!hasScript)("on a terminal (needs util-linux's script)", () => {
  it('Ctrl-C ends a long computation, and exact and inexact variables survive', async () => {
    const { child, until, type, done } = terminal('--base 16');
    await until(/base 16> /);
    await type('$x = -1/3\r', /\n-0\.\(5\).*> /s);
    await type(':base 10\r', /base 10> /);
    await type('$r = sqrt(2); $n = 2\r', /\n2\r.*> /s);
    await type('$r = $r * $n; $n = 5\r', /\n5\r.*> /s);
    await type('$n = round(pi(), 30000000)\r', /Working: \d+ s/);
    await type(CTRL_C, /Stopped.*base 10> /s);
    await type('$r^2 + 3 * $x + $n + $ans\r', /≈ 17\.0{30}\r.*> /s);
    child.stdin.write(CTRL_D);
    expect((await done).status).toBe(0);
  });

  it('Ctrl-C ends a long range, and a total over a range survives', async () => {
    const { child, until, type, done } = terminal('');
    await until(/> /);
    await type('$s = sum($k = 1..2, sqrt(2) * $k)\r', /4\.2426.*> /s);
    await type('sum($k = 1..10^7, sin($k))\r', /Working: \d+ s/);
    await type(CTRL_C, /Stopped.*> /s);
    await type('$s^2\r', /≈ 18\.0{30}\r.*> /s);
    child.stdin.write(CTRL_D);
    expect((await done).status).toBe(0);
  });

  describe('where Node forbids workers', () => {
    const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
    const forbidden = (args) => terminal(args, {}, `--no-warnings ${flag} '--allow-fs-read=*'`).done;

    it('an expression is answered, whatever the count of threads', async () => {
      expect(await forbidden('1+1')).toMatchObject({ status: 0, stdout: '2\r\n' });
      const { status, stdout } = await forbidden("--threads 4 '7^2000000 mod 1000 + 0 * 3^2000000'");
      expect([status, stdout]).toEqual([0, '1\r\n']);
    });

    it('the prompt names the flag that it needs', async () => {
      expect(await forbidden('')).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/^bxc: The prompt needs.*--allow-worker/),
      });
    });
  });

  it('an error leaves the prompt open, and history lasts from one run to the next', async () => {
    const env = { BXC_HISTORY: join(folder(), 'history') };
    const first = terminal('', env);
    await first.until(/> /);
    await first.type('1/0\r', /zero.*\^.*> /s);
    await first.type(`junk${CTRL_C}6*7\r`, /\n42\r.*> /s);
    first.child.stdin.write(':quit\r');
    expect((await first.done).status).toBe(0);
    expect(readFileSync(env.BXC_HISTORY, 'utf8')).toBe('1/0\n6*7\n');

    const second = terminal('--to 2', env);
    await second.until(/base 10 to 2> /);
    await second.type(`${UP}\r`, /\n101010\r/);
  });

  it('Ctrl-Z and fg give the prompt back, with its variables', async () => {
    const shell = launch('script', ['-qefc', 'bash --norc -i', '/dev/null'], {
      env: { TERM: 'xterm', PS1: 'shell: ' },
    });
    onTestFinished(() => shell.child.kill('SIGKILL'));
    const type = (keys, pattern) => {
      shell.child.stdin.write(keys);
      return shell.until(pattern);
    };
    await shell.until(/shell: /);
    await type(`"${process.execPath}" "${CLI}"\r`, /base 10> /);
    await type('$x = 6\r', /\n6\r.*> /s);
    for (const answer of ['42', '294']) {
      await type('\x1a', /Stopped.*shell: /s);
      await type('fg\r', /base 10> /);
      expect(await type('$ans * 7\r', /\n\d+\r.*> /s)).toContain(answer);
    }
  });

  it('help and quit need no colon, a note stands beneath its result, and a file can be loaded', async () => {
    const { until, type, done } = terminal(`--load a=${join(folder({ a: '12\n34\n' }), 'a')}`);
    await until(/> /);
    await type('help\r', /Operators:.*> /s);
    await type('$a << 1\r', /12340\r.*note: .*not by bits.*> /s);
    await type(':base dozenal\r', /dozenal> /);
    await type('quit\r', /quit/);
    expect((await done).status).toBe(0);
  });

  it('--plain prints a long result whole, and nothing for an assignment', async () => {
    const { until, type } = terminal('--plain');
    await until(/> /);
    expect(await type('$x = 3 * 7\r', /\n.*> /s)).not.toContain('21');
    await type('7 / $x\r', /\n0\.3{20}\r.*> /s);
    const shown = await type('2^-300\r', /\n.*> /s);
    expect(shown).toContain(`\n0.${(5n ** 300n).toString().padStart(300, '0')}\r`);
    expect(shown).not.toContain('≈');
  });

  it('a readable result comes first, and a long exact form waits to be asked for', async () => {
    const exact = `${3n ** 500n}/${7n ** 300n}`;
    expect((await terminal('1234/5678').done).stdout).toBe('≈ 0.217330045791\r\n617/2839\r\n');
    expect((await terminal('3^500/7^300').done).stdout).toMatch(/^≈ .*\r\n.* --exact shows it\.\r\n$/);
    expect((await terminal('--exact 3^500/7^300').done).stdout).toContain(exact);
    const { until, type } = terminal('');
    await until(/> /);
    expect(await type('3^500/7^300\r', /≈ .*:exact shows it.*> /s)).not.toContain(exact);
    expect(await type(':exact\r', /\n\d.*> /s)).toContain(exact);
  });

  it('each line of the prompt gets its own suggestion', async () => {
    const { until, type } = terminal('');
    await until(/> /);
    expect(await type('1 << 10\r', /10{10}\r.*note.*> /s)).toContain('1 shl 10  gives  1024');
    expect(await type('1 << 3\r', /1000\r.*note.*> /s)).toContain('1 shl 3  gives  8');
    expect(await type('6/2(1+2)\r', /\^.*10> /s)).toMatch(/gives {2}[19]\r/);
  });

  it('Tab completes a function and a variable', async () => {
    const { until, type } = terminal('');
    await until(/> /);
    await type('$radius = 49\r', /\n49\r.*> /s);
    await type('sq', /sq/);
    await type('\t', /rt\(/);
    await type('$ra', /\$ra/);
    await type('\t', /dius/);
    expect(await type(')\r', /\n.+\r/)).toBe('\n7\r');
  });

  it('long work shows progress, and Ctrl-C ends it', async () => {
    const { child, until, done } = terminal("--places 30000000 'pi()'");
    await until(/Working: \d+ s/);
    child.stdin.write(CTRL_C);
    expect((await done).status).toBe(130);
  });

  it('convert with no input says so instead of waiting', async () => {
    expect(await terminal('convert').done).toMatchObject({ status: 2, stdout: expect.stringContaining('--file') });
  });
});
