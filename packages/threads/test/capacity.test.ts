import fs from 'node:fs';
import os from 'node:os';
import { afterEach, expect, test, vi } from 'vitest';
import { affordableThreads } from '../src/capacity.ts';

const MB = 2 ** 20;
const inGroups = (groups, files) => ({
  '/proc/self/cgroup': groups,
  ...Object.fromEntries(Object.entries(files).map(([name, value]) => [`/sys/fs/cgroup/${name}`, `${value}\n`])),
});
const v2 = (files) => inGroups('0::/pod/app\n', files);
const v1 = (files) => inGroups('5:pids:/docker/a\n4:memory:/docker/a\n1:cpu,cpuacct:/docker/a\n', files);
const ulimit = (name, soft) => ({ '/proc/self/limits': `Limit  Soft Limit\nMax ${name}   ${soft}   unlimited\n` });

afterEach(() => vi.restoreAllMocks());

test.each([
  ['nothing readable', {}, 8, 192],
  ['no limits', v2({ 'cpu.max': 'max 100000', 'memory.max': 'max', 'pids.max': 'max' }), 8, 192],
  ['no limits in version 1', v1({ 'cpu/cpu.cfs_quota_us': -1, 'cpu/cpu.cfs_period_us': 100000 }), 8, 192],
  ['2.5 cores', v2({ 'cpu.max': '250000 100000' }), 2, 192],
  ['half a core', v2({ 'pod/app/cpu.max': '50000 100000' }), 1, 192],
  ["a parent's quota", v2({ 'pod/cpu.max': '300000 100000', 'pod/app/cpu.max': 'max 100000' }), 3, 192],
  ['3 cores in version 1', v1({ 'cpu/cpu.cfs_quota_us': 150000, 'cpu/cpu.cfs_period_us': 50000 }), 3, 192],
  ['512 MB', v2({ 'memory.max': 512 * MB }), 5, 5],
  ['128 MB in version 1', v1({ 'memory/docker/a/memory.limit_in_bytes': 128 * MB }), 1, 1],
  ['64 tasks', v1({ 'pids/pids.max': 64 }), 4, 4],
  ['64 open files', ulimit('open files', 64), 2, 2],
  ['4 GB of address space', ulimit('address space', 4096 * MB), 1, 1],
])('on a host of 192 cores, the count of threads suits %s', (_, files, byDefault, whenAsked) => {
  vi.spyOn(os, 'availableParallelism').mockReturnValue(192);
  vi.spyOn(os, 'totalmem').mockReturnValue(2 ** 40);
  vi.spyOn(fs, 'readFileSync').mockImplementation((path) => {
    if (path in files) return files[path];
    throw new Error('ENOENT');
  });
  expect([affordableThreads(undefined), affordableThreads(192)]).toEqual([byDefault, whenAsked]);
});
