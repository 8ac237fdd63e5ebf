import { bestFound } from './outcome.ts';
import { dashOf, layOutPlot } from './plot.ts';
import { greatest } from './statistics.ts';
import type { Comparison } from './tables.ts';

const [LEFT, TOP, WIDTH, HEIGHT] = [72, 48, 560, 320];
const LEGEND_STEP = 20;
const LETTER_WIDTH = 7.5;

/** From Okabe and Ito's palette, which holds up under colour blindness. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

const escapeXml = (text: string): string =>
  text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

const round = (value: number): string => value.toFixed(1);

const text = (x: number, y: number, anchor: string, content: string, more = ''): string =>
  `<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}"${more}>${escapeXml(content)}</text>`;

const gridLine = (path: string): string => `<path d="${path}" stroke="#e2e2ea"/>`;

function stroke(path: string, series: number): string {
  const colour = COLOURS[series % COLOURS.length];
  const style = `stroke="${colour}" stroke-width="2" stroke-dasharray="${dashOf(series)}"`;
  return `<path d="${path}" fill="none" stroke-linejoin="round" ${style}/>`;
}

const dot = (x: number, y: number, series: number): string =>
  `<circle cx="${round(x)}" cy="${round(y)}" r="4" fill="${COLOURS[series % COLOURS.length]}"/>`;

/** The mean gap over time, on the instances with the longest limit, as a picture of its own. */
export function convergenceSvg({ contenders, instances }: Comparison): string {
  const longest = greatest(instances.map(({ limit }) => limit));
  const shown = instances.filter(({ limit }) => limit === longest);
  const series = contenders.map((_, at) =>
    shown.flatMap((instance) => {
      const best = bestFound(instance);
      return instance.runs[at].map(({ curve }) => ({ curve, best }));
    }),
  );
  const { xTicks, yTicks, lines } = layOutPlot(series, WIDTH, HEIGHT);
  const counts = [...new Set(shown.map(({ count }) => count))].join(', ');
  const title = `Convergence on ${shown.length} instance${shown.length === 1 ? '' : 's'}, n = ${counts}`;
  const legend = WIDTH + 24;
  const width =
    LEFT + legend + 56 + LETTER_WIDTH * greatest(contenders.map(({ length }) => length));
  const height = TOP + Math.max(HEIGHT + 56, LEGEND_STEP * contenders.length + 8);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#33333f">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g transform="translate(${LEFT} ${TOP})">`,
    text(0, -22, 'start', title, ' font-size="15" font-weight="600"'),
    ...xTicks.map(
      ({ at, label }) =>
        gridLine(`M${round(at)},0V${HEIGHT}`) + text(at, HEIGHT + 20, 'middle', label),
    ),
    ...yTicks.map(
      ({ at, label }) => gridLine(`M0,${round(at)}H${WIDTH}`) + text(-8, at + 4, 'end', label),
    ),
    text(WIDTH / 2, HEIGHT + 42, 'middle', 'Seconds'),
    text(-HEIGHT / 2, -54, 'middle', 'Mean % below the best found', ' transform="rotate(-90)"'),
    ...lines.map((line, at) => (line ? stroke(line.path, at) + dot(line.x, line.y, at) : '')),
    ...contenders.map((name, at) => {
      const y = at * LEGEND_STEP + 4;
      const key = stroke(`M${legend},${y}h30`, at) + dot(legend + 30, y, at);
      return key + text(legend + 42, y + 4, 'start', name);
    }),
    '</g></svg>\n',
  ].join('\n');
}
