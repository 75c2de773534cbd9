import { init } from 'echarts';
import { formatCount } from './format.ts';

export interface Line {
  readonly name: string;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** A line that the others are read against is drawn heavier, and in the same colour in every chart. */
  readonly emphasis?: 'ours' | 'reference';
}

export interface Chart {
  readonly title: string;
  readonly xName: string;
  readonly yName: string;
  readonly formatY: (value: number) => string;
  readonly lines: readonly Line[];
}

const EMPHASES = { ours: '#d1350f', reference: '#111111' };
/** Okabe and Ito's colours and some of Paul Tol's, which stay apart for colour-blind readers. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#882255', '#999933', '#332288', '#777777'];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];

function logAxis(name: string, nameGap: number, formatter: (value: number) => string): object {
  return {
    type: 'log',
    name,
    nameGap,
    nameLocation: 'middle',
    splitNumber: 12,
    axisLine: { onZero: false },
    axisLabel: { formatter },
    splitLine: { lineStyle: { color: '#e6e6e6' } },
  };
}

/** A log-log chart as SVG. It has its own background, so that it reads on a dark page too. */
export function drawChart({ title, xName, yName, formatY, lines }: Chart): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 880, height: 480 });
  let plainLines = 0;
  chart.setOption({
    animation: false,
    backgroundColor: '#ffffff',
    textStyle: { fontFamily: 'sans-serif' },
    title: { text: title, left: 80, top: 12, textStyle: { fontSize: 16 } },
    legend: { orient: 'vertical', left: 655, top: 52, itemGap: 12 },
    grid: { left: 85, right: 255, top: 56, bottom: 56 },
    xAxis: logAxis(xName, 32, (value: number) => formatCount(value, 3)),
    yAxis: logAxis(yName, 60, formatY),
    series: lines.map(({ name, points, emphasis }: Line, index: number) => ({
      type: 'line',
      name,
      data: points,
      silent: true,
      color: emphasis ? EMPHASES[emphasis] : COLOURS[plainLines++ % COLOURS.length],
      symbol: emphasis === 'reference' ? 'none' : SYMBOLS[index % SYMBOLS.length],
      symbolSize: 7,
      lineStyle: { width: emphasis ? 3 : 1.5, type: emphasis === 'reference' ? 'dashed' : 'solid' },
      z: emphasis ? 4 : 3,
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return `${svg}\n`;
}
