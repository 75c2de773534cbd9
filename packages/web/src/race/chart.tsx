// The log-log chart of a race, drawn by uPlot.
import { formatSeconds } from '@bxc/benchmark';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import type { RacePlan, Standings } from '../worker/race.ts';
import { lineStyle } from './line-style.tsx';

const FONT = '12px system-ui, sans-serif';
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

function powersOfTen(min: number, max: number): number[] {
  const first = Math.ceil(Math.log10(min) - 1e-9);
  const count = Math.floor(Math.log10(max) + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => 10 ** (first + index));
}

function chartOptions({ sizes, entrants, isCounting }: RacePlan, host: HTMLElement): uPlot.Options {
  // A canvas cannot use CSS variables, so each colour is looked up whenever the chart is drawn.
  const colour = (variable: string) => (): string => getComputedStyle(host).getPropertyValue(variable);
  const axis = (label: string, format: (value: number) => string): uPlot.Axis => ({
    label,
    labelSize: 18,
    labelFont: `600 ${FONT}`,
    font: FONT,
    stroke: colour('--text-muted'),
    grid: { stroke: colour('--grid-line'), width: 1 },
    ticks: { show: false },
    splits: (_chart, _axis, min, max) => powersOfTen(min, max),
    filter: (_chart, splits) => splits,
    values: (_chart, splits) => splits.map(format),
  });
  // The vertical axis starts with the usual range, so that it seldom moves during a race.
  const [low, high] = isCounting ? [10, 1e7] : [1e-8, 1];
  return {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [10, 16, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, distr: 3, range: () => [sizes[0], sizes[sizes.length - 1]] },
      y: {
        distr: 3,
        range: (_chart, min, max) => uPlot.rangeLog(Math.min(min ?? low, low), Math.max(max ?? high, high), 10, true),
      },
    },
    axes: [
      { ...axis('Digits', compact.format), size: 24 },
      { ...(isCounting ? axis('Operations', compact.format) : axis('Time', formatSeconds)), size: 50 },
    ],
    series: [
      {},
      ...entrants.map(({ index }): uPlot.Series => {
        const { colourVariable, dash } = lineStyle(index);
        const stroke = colour(colourVariable);
        return {
          stroke,
          width: 2,
          dash: dash.map((length) => length * devicePixelRatio),
          points: { show: true, size: 6, fill: stroke },
        };
      }),
    ],
  };
}

export function Chart({ plan, standings }: { plan: RacePlan; standings: Standings }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>();

  useLayoutEffect(() => {
    const element = host.current as HTMLDivElement;
    const plot = new uPlot(chartOptions(plan, element), undefined, element);
    chart.current = plot;
    const observer = new ResizeObserver(() =>
      plot.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    const darkScheme = matchMedia('screen and (prefers-color-scheme: dark)');
    const redraw = (): void => plot.redraw();
    darkScheme.addEventListener('change', redraw);
    return () => {
      darkScheme.removeEventListener('change', redraw);
      observer.disconnect();
      plot.destroy();
    };
  }, [plan]);

  useLayoutEffect(() => {
    const lines = standings.series.map(({ cells }) => cells.map(({ value }) => value ?? null));
    chart.current?.setData([plan.sizes, ...lines]);
  }, [plan, standings]);

  const label = `Log-log chart of ${plan.isCounting ? 'operations' : 'time'} against digits. The table of measurements has its values.`;
  return <div ref={host} class="race-chart" role="img" aria-label={label} />;
}
