/** A number with its noun: `1 record`, `5,000 records`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number with commas between its thousands. */
export function grouped(count: number): string {
  // toLocaleString would load the locale data, which takes as long as converting a small file.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `a, b or c`, cut short when there are many. */
export function either(items: readonly string[], most = 6): string {
  if (items.length > most) return `${items.slice(0, most - 1).join(', ')} or ${items.length - most + 1} others`;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} or ${items.at(-1)}` : (items[0] ?? '');
}
