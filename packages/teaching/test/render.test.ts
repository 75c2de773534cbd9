import { describe, expect, test } from 'vitest';
import { exerciseFrom, explain, renderHtml, renderLatex, renderText, worksheet } from '../src/index.ts';

const paperOf = (expression, options?) => `\n${renderText(explain(expression, options)).split('\n\n')[1]}`;

describe('renderText', () => {
  test('has a heading, the paper, numbered steps and the answer', () => {
    expect(renderText(explain('34 + 23', { base: 5 }))).toBe(`34 + 23 in base 5

      1 1     carried
        3 4
    +   2 3
    ───────
      1 1 2

  1. Write the numbers with their units in line, then work from the right.
  2. 4 + 3 = 12 (7 in decimal): write 2 and carry 1.
  3. 3 + 2 + 1 carried = 11 (6 in decimal): write 1 and carry 1.
  4. This column has only the 1 carried: write 1.
  5. The result is 112.

Answer: 112 in base 5`);
  });

  test('stacks borrows above their digits, and drops leading zeros', () => {
    expect(paperOf('1003 - 998')).toBe(`
         9  9      after borrowing
      0 10 10 13   after borrowing
      1  0  0  3
    −    9  9  8
    ────────────
               5`);
  });

  test('gives each partial product its own carries', () => {
    expect(paperOf('4.7 * -0.085')).toBe(`
            4.7
      × 0.0 8 5
    ───────────
            3     carried
          2 3 5
          5       carried
    +   3 7 6 0
    ───────────
      0.3 9 9 5`);
  });

  test('draws a line over the digits that repeat', () => {
    expect(paperOf('1/12')).toBe(`
                _
          0.0 8 3
        ─────────
    1 2 ) 1.0 0 0
          − 9 6
          ─────
              4 0
            − 3 6
              ───
                4`);
  });

  test('marks a rounded answer', () => {
    expect(renderText(explain('sqrt(2)', { places: 2 }))).toMatch(/Answer: ≈ 1\.41$/);
  });
});

describe('renderLatex', () => {
  test('writes a grid as a tabular, with its marks', () => {
    const latex = renderLatex(explain('2.1 - 0.3'));
    expect(latex).toContain(' & {\\scriptsize 1} & {\\scriptsize 11} \\\\\n');
    expect(latex).toContain('{$-$} & {0}\\rlap{.} & {3} \\\\ \\cline{1-3}\n');
    expect(latex).toContain('\\item 11 $-$ 3 = 8.');
    expect(renderLatex(explain('1/3'))).toContain('\\overline{\\mbox{3}}');
  });

  test('raises exponents', () => {
    expect(renderLatex(explain('0.8', { base: 16, to: 10 }))).toContain('16\\textsuperscript{$-$1}');
  });

  test('cuts a wide grid into pieces, and loses no cell', () => {
    const latex = renderLatex(explain(`${'3'.repeat(40)} + ${'4'.repeat(40)}`));
    expect(latex.match(/\\cline\{.*\}/g)).toEqual(['\\cline{1-32}', '\\cline{1-10}']);
    expect(latex.match(/bfseries 7/g)).toHaveLength(40);
  });

  test('keeps text as text', () => {
    const explanation = explain('7 % 2');
    explanation.workings[0].steps[0].text = '[a] \\input{x} $&#_%^~';
    const latex = renderLatex(explanation);
    expect(latex).toContain('\\subsection*{7 \\% 2}');
    expect(latex).toContain(
      '\\item {[}a{]} \\textbackslash{}input\\{x\\} \\$\\&\\#\\_\\%\\textasciicircum{}\\textasciitilde{}',
    );
  });
});

describe('renderHtml', () => {
  const textsOf = (html, name) =>
    [...html.matchAll(/class="([^"]*)"[^>]*>([^<]*)/g)]
      .filter(([, classes]) => classes.split(' ').includes(name))
      .map(([, , text]) => text);

  test('counts steps from 0 through all the workings, and holds nothing from a later step', () => {
    const explanation = explain('(34 + 23) / 4', { base: 5 });
    const finishedCells = [];
    let step = 0;
    for (const { steps, grids } of explanation.workings) {
      const cells = grids.flatMap((grid) => grid.cells);
      for (const [index, { text }] of steps.entries()) {
        const html = renderHtml(explanation, { step: step++ });
        const written = [...finishedCells, ...cells.filter((cell) => cell.step <= index)];
        expect(textsOf(html, 'bxc-cell')).toEqual(written.map((cell) => cell.text));
        expect(textsOf(html, 'bxc-current')).toEqual([text]);
        expect(html.match(/<li/g)).toHaveLength(step);
        expect(html.includes('bxc-answer')).toBe(steps[index] === explanation.workings.at(-1).steps.at(-1));
      }
      finishedCells.push(...cells);
    }
    expect(textsOf(renderHtml(explanation), 'bxc-cell')).toEqual(finishedCells.map((cell) => cell.text));
  });

  test('has only classes that start with bxc-, and no inline style', () => {
    const html = renderHtml(explain('10.3 - 1/6'), { step: 3 });
    const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names.split(' '));
    expect(classes.filter((name) => !name.startsWith('bxc-'))).toEqual([]);
    expect(html).not.toContain('style=');
  });

  test('escapes all text, translated or not', () => {
    const translate = () => '"><script>';
    const explanation = explain('1/7 + 1', { base: 12, translate });
    explanation.workings[0].grids[0].cells[0].text = '<script>';
    explanation.point = '<script>';
    expect(renderHtml(explanation, { translate })).not.toContain('<script');
  });

  test('draws the boxes and diagonals of a lattice, also in the blank grid of a worksheet', () => {
    const exercise = exerciseFrom('473 * 85', { method: 'lattice' });
    for (const html of [renderHtml(exercise.explanation), worksheet([exercise], { answers: false })]) {
      const counts = ['bxc-box-left', 'bxc-box-right', 'bxc-diagonal'].map((name) => textsOf(html, name).length);
      expect(counts).toEqual([12, 12, 12]);
    }
  });

  test.each([[{ step: -1 }], [{ step: 5 }], [{ step: 1.5 }], [{ step: '1' }], [{ translate: 'de' }], [null], [1]])(
    'refuses the options %j',
    (options) => {
      expect(() => renderHtml(explain('34 + 23', { base: 5 }), options)).toThrow(
        expect.objectContaining({ code: 'INVALID_ARGUMENT' }),
      );
    },
  );
});

describe.each([
  ['renderText', renderText],
  ['renderLatex', renderLatex],
  ['renderHtml', renderHtml],
])('%s', (_, render) => {
  const translate = () => 'Wort';

  test('translates its own words', () => {
    const explanation = explain('34 + 23 - 14', { base: 5, translate });
    expect(render(explanation, { translate })).not.toMatch(/Answer|Part|in base|carried|borrowing|squared/);
  });

  test.each([
    ['1.5 + 2.25', 10],
    ['0.625', 2],
  ])('draws the grids of %s with the explanation’s point', (expression, to) => {
    const explanation = explain(expression, { to, format: { point: '·' } });
    // Titles, sentences and the answer come with their point, so they are removed to leave only the grids.
    const workings = explanation.workings.map((working) => ({ ...working, title: '', steps: [] }));
    const output = render({ ...explanation, workings, answer: '' });
    expect(output).toContain('·');
    expect(output).not.toMatch(/\d\.\d+(?![\d.]*e[mx])\b|[{>]\.[}<]/);
  });
});

test.each([renderText, renderLatex])('%o ignores the index that map passes', (render) => {
  const explanations = [explain('1 + 2'), explain('3 * 4')];
  expect(explanations.map(render)).toEqual(explanations.map((explanation) => render(explanation)));
});
