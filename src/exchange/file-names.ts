/** Most file systems allow 255 bytes. The rest is room for a suffix, and for the 260 characters of a Windows path. */
const LONGEST_STEM_BYTES = 120;
/** All but letters, digits and the punctuation that no system or shell gives a meaning. */
const UNSAFE = /[^\p{L}\p{M}\p{N}._~+,@=-]+/gu;
/** Windows takes these for devices, whatever extension follows. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(\.|$)/i;

/** Names for the files of one folder: safe on Linux, macOS and Windows, and each given once. */
export class FileNames {
  /** For each name given, in the form in which file systems compare it: the last suffix that was put after it. */
  private readonly given = new Map<string, number>();

  /** A name for the record with this identifier. It has no folder in it. */
  nameFor(id: string): string {
    const stem = safeStem(id);
    const key = folded(stem);
    let name = stem;
    let suffix = this.given.get(key) ?? 1;
    while (this.given.has(folded(name))) name = `${stem}~${++suffix}`;
    this.given.set(folded(name), 1).set(key, suffix);
    return `${name}.xml`;
  }
}

/** The name that a record with this identifier is offered first or, when that is taken, second, and so on. */
export function fileName(id: string, number: number): string {
  return `${safeStem(id)}${number > 1 ? `~${number}` : ''}.xml`;
}

function safeStem(id: string): string {
  const plain = id
    .normalize('NFC')
    .replace(/\.xml$/i, '')
    .replace(UNSAFE, '_')
    .replace(/^[.~-]+/, '_');
  const { written } = new TextEncoder().encodeInto(plain, stemBytes);
  const stem = stemBytes.toString('utf8', 0, written);
  return stem === '' || DEVICE.test(stem) ? `_${stem}` : stem;
}

const stemBytes = Buffer.alloc(LONGEST_STEM_BYTES);

/** Windows and macOS ignore letter case, and macOS also how an accent is encoded. */
export function folded(name: string): string {
  return name.toUpperCase().toLowerCase().normalize('NFD');
}
