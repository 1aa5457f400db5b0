// Medians, and ratios beside their targets.
export const round = (x) => +x.toPrecision(3);

export const atLeast = (bound, what, ratio) => ({ what, ratio, target: `at least ${round(bound)}`, isMet: ratio >= bound });
export const atMost = (bound, what, ratio) => ({ what, ratio, target: `at most ${round(bound)}`, isMet: ratio <= bound });
export const under = (bound, what, ratio) => ({ what, ratio, target: `under ${round(bound)}`, isMet: ratio < bound });

export function median(numbers) {
  const [sorted, middle] = [numbers.toSorted((a, b) => a - b), (numbers.length - 1) / 2];
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Each run is a list of objects. Returns one such list, with the median of each figure. */
export const mediansOf = (runs) =>
  runs[0].map((first, i) => Object.fromEntries(Object.keys(first).map((key) => [key, median(runs.map((run) => run[i][key]))])));

export const printRun = (figures) => console.error(JSON.stringify(figures, (_, value) => (typeof value === 'number' ? round(value) : value)));

/** `columns` maps a figure's key to its heading. */
export function printTable(columns, names, rows) {
  const keys = Object.keys(columns).filter((key) => rows.some((figures) => key in figures));
  const width = Math.max(...names.map((name) => name.length));
  const row = (name, cell) => console.log(name.padEnd(width) + keys.map((key) => `${cell(key)}`.padStart(columns[key].length + 3)).join(''));
  row('', (key) => columns[key]);
  rows.forEach((figures, i) => row(names[i], (key) => (key in figures ? round(figures[key]) : '-')));
  console.log();
}

/** Makes the process exit with 1 when one is missed. */
export function printTargets(targets) {
  for (const { what, ratio, target, isMet } of targets) {
    console.log(`${isMet ? 'ok    ' : 'MISSED'} ${round(ratio)}× ${what} (target: ${target})`);
    if (!isMet) process.exitCode = 1;
  }
}
