// Draws the base blocks of a column addition or subtraction.
import type { JSX } from 'preact';
import { pluralize } from '../controls/numeral.tsx';
import type { Block, BlockColumn } from './block-columns.ts';

/** The shapes cycle as in a classroom set: after the unit come a rod, a flat and a cube, and then a rod again. */
const SHAPES = ['cube', 'rod', 'flat'];

function placeValue(base: number, exponent: number): string {
  const power = BigInt(base) ** BigInt(Math.abs(exponent));
  return exponent < 0 ? `1/${power}` : `${power}`;
}

const renderBlocks = (blocks: Block[]): JSX.Element[] =>
  blocks.map((block, index) => <i key={index} data-block={block} />);

export function Blocks({ columns, base }: { columns: BlockColumn[]; base: number }): JSX.Element {
  const amounts = columns.map(
    ({ exponent, loose }) =>
      `${pluralize(loose.filter((block) => block !== 'removed').length, 'block')} of ${placeValue(base, exponent)}`,
  );
  return (
    <div
      class="blocks"
      role="img"
      aria-label={amounts.join(', ')}
      style={{ '--base': base, '--places': columns.length }}
    >
      {columns.map(({ exponent, bundles, loose, isChanging }, index) => {
        const placeFromRight = columns.length - 1 - index;
        return (
          <div
            key={exponent}
            data-shape={placeFromRight === 0 ? 'unit' : SHAPES[placeFromRight % 3]}
            data-changing={isChanging}
          >
            <b>{placeValue(base, exponent)}</b>
            <span class="loose">{renderBlocks(loose)}</span>
            {bundles.map((bundle, bundleIndex) => (
              <span key={bundleIndex} class="bundle">
                {renderBlocks(bundle)}
              </span>
            ))}
          </div>
        );
      })}
    </div>
  );
}
