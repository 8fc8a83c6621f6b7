const FIRST_WIDTH = 44;

/** Prints the head of a Markdown table, and gives a function that prints a row. */
export function table(...titles) {
  const widths = titles.map((title, i) => (i === 0 ? FIRST_WIDTH : title.length));
  const row = (...cells) => {
    const padded = widths.map((width, i) => String(cells[i] ?? '')[i === 0 ? 'padEnd' : 'padStart'](width));
    console.log(`| ${padded.join(' | ')} |`);
  };
  row(...titles);
  row(...widths.map((width, i) => (i === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`)));
  return row;
}

/** The cells for a measurement: seconds, their ratio to a baseline, and peak memory. */
export function cells({ seconds, megabytes }, baseline) {
  return [seconds.toFixed(2), baseline ? (seconds / baseline.seconds).toFixed(2) : '', Math.round(megabytes)];
}
