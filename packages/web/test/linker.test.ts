import { expect, test } from 'vitest';
import { link } from '../src/parts/linker.ts';

const layout = {
  eager: {
    main(require, exports) {
      const { double } = require('heavy');
      exports.doubleOrZero = (x) => {
        try {
          return double(x);
        } catch {
          return 0;
        }
      };
    },
  },
  lazy: { heavy: { files: ['heavy.js', 'helper.js'], functions: ['double'] } },
};
const heavy = (_, exports) => Object.assign(exports, { double: (x) => 2 * x, LIMIT: 5 });

test('a missing part is reported when it is used, even under a catch', () => {
  const reports = [];
  const take = link(layout, { 'heavy.js': heavy }, (report) => reports.push(report));
  const { doubleOrZero } = take('main');
  expect(reports).toEqual([]);
  doubleOrZero(4);
  expect(() => take('heavy').LIMIT).toThrow('not loaded');
  expect(reports).toEqual([{ missing: ['helper.js'] }, { missing: ['helper.js'] }]);
});

test('a function that was held before its part came works, and stays the same function', () => {
  const loaded = {};
  const take = link(layout, loaded);
  const [{ doubleOrZero }, { double }] = [take('main'), take('heavy')];
  Object.assign(loaded, { 'heavy.js': heavy, 'helper.js': () => {} });
  expect([doubleOrZero(4), take('heavy').LIMIT]).toEqual([8, 5]);
  expect(take('heavy').double).toBe(double);
});

test('a part that is read while it starts is refused', () => {
  const take = link(layout, { 'heavy.js': (require) => require('heavy').LIMIT, 'helper.js': () => {} });
  expect(() => take('heavy').LIMIT).toThrow('before it has finished starting');
});
