import oxigraph from 'oxigraph';

function sketchDate(date) {
  if (!date) return '';
  return date.qualifier ? `${date.value} (${date.qualifier})` : date.value;
}

/** A reading in one line, such as `1920 (uncertain)/1930; 1945`. */
export function sketch(reading) {
  if (reading.kind === 'date') return sketchDate(reading.date);
  if (reading.kind !== 'spans') return reading.kind;
  return reading.spans
    .map(({ begin, end }) => (begin === end ? [begin] : [begin, end]).map(sketchDate).join('/'))
    .join('; ');
}

/** Every date of a reading. */
export function datesOf({ date, spans = [] }) {
  return [date, ...spans.flatMap(({ begin, end }) => [begin, end])].filter(Boolean);
}

/** The values of those dates that Oxigraph takes for dates, as it returns them. */
export function inOxigraph(dates) {
  const store = new oxigraph.Store();
  const lines = dates.map(
    ({ value, datatype }) => `<a:s> <a:p> "${value}"^^<http://www.w3.org/2001/XMLSchema#${datatype}> .`,
  );
  store.load(lines.join('\n'), { format: 'nt' });
  const rows = store.query('SELECT ?date { ?s ?p ?date FILTER isNumeric(YEAR(?date)) }');
  return new Set(rows.map((row) => row.get('date').value));
}
