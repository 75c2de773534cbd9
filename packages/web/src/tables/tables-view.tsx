import type { OperationTable } from '@bxc/calculator';
import type { JSX } from 'preact';
import { BASE_OPTIONS, createBinder, Options, SelectField } from '../controls/fields.tsx';
import { Scroller } from '../controls/scroller.tsx';
import type { ViewProps } from '../link/settings.ts';
import { useJob } from '../worker/use-job.ts';

function Table({ table: { base, symbol, digits, rows } }: { table: OperationTable }): JSX.Element {
  const name = symbol === '+' ? 'Addition' : 'Multiplication';
  const title = `${name} in base ${base}`;
  return (
    <section class="card" style={{ '--grid-columns': base + 1 }}>
      <h2>{title}</h2>
      <Scroller class="operation-table" label={title}>
        <table>
          <thead>
            <tr>
              {[symbol, ...digits].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((entries, row) => (
              <tr key={row}>
                <th scope="row">{digits[row]}</th>
                {entries.map((entry, column) => (
                  <td key={column} class={entry.length > 1 ? 'has-carry' : undefined}>
                    {entry}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}

export function TablesView({ settings, update }: ViewProps<'tables'>): JSX.Element {
  const { output, error, busy } = useJob('tables', settings);
  return (
    <div class="stack" data-busy={busy}>
      <div class="tables-header">
        <SelectField label="Base" {...createBinder(settings, update)('base')}>
          <Options of={BASE_OPTIONS} />
        </SelectField>
        <p class="hint">A shaded square has two digits: carry the first and write the second.</p>
        <button type="button" onClick={() => print()}>
          Print
        </button>
      </div>
      {error && <p class="error">{error.message}</p>}
      <div class="tables">
        {output.tables?.map((table) => (
          <Table key={table.symbol} table={table} />
        ))}
      </div>
    </div>
  );
}
