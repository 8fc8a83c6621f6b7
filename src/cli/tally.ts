import type { TextValue } from '../convert/coverage.js';
import type { RecordTotals } from '../library/convert-to-bytes.js';
import { counted } from '../values/counts.js';
import type { Summary } from './summary.js';

/** The totals of a conversion. */
export class Tally {
  records = 0;
  statements = 0;
  private readonly withheld = { elements: 0, records: 0, wholeRecords: 0 };
  private readonly dialects: Record<string, number> = {};
  private readonly profiles = new Map<string, number>();
  private values = 0;
  private readonly onlyInLayout: ({ file: string } & TextValue)[] = [];

  add({ file, dialect, statements, withheld, suggestedProfile, coverage }: RecordTotals): void {
    this.withheld.elements += withheld;
    if (withheld > 0) this.withheld.records++;
    if (withheld > 0 && statements === 0) {
      this.withheld.wholeRecords++;
      return;
    }
    this.records++;
    this.statements += statements;
    this.dialects[dialect] = (this.dialects[dialect] ?? 0) + 1;
    if (suggestedProfile) this.profiles.set(suggestedProfile, (this.profiles.get(suggestedProfile) ?? 0) + 1);
    this.values += coverage?.values ?? 0;
    for (const value of coverage?.onlyInLayout ?? []) this.onlyInLayout.push({ file, ...value });
  }

  /** Whether any record was met, even one that is withheld. */
  get isEmpty(): boolean {
    return this.records + this.withheld.wholeRecords === 0;
  }

  /** Adds to the closing lines what was withheld, how much the statements hold, and which profile may fit. */
  noteIn(summary: Summary): void {
    const { elements, records, wholeRecords } = this.withheld;
    if (elements > 0) {
      const whole = wholeRecords > 0 ? ` (${counted(wholeRecords, 'whole record')})` : '';
      const amount = `${counted(elements, 'internal element')} in ${counted(records, 'record')}${whole}`;
      summary.note(`Withheld ${amount}; --include-internal includes such content.`);
    }
    if (this.values > 0) {
      const percent = Math.floor(this.coverage().share * 1000) / 10;
      summary.note(`The statements hold ${percent}% of ${counted(this.values, 'text value')}.`);
    }
    for (const [profile, count] of this.profiles) {
      summary.note(`The ${profile} profile seems to fit ${counted(count, 'record')}: try --profile ${profile}.`);
    }
  }

  /** The members of the report. */
  details(): Record<string, unknown> {
    const { records, statements, dialects, withheld } = this;
    const suggestedProfiles = [...this.profiles.keys()];
    return { records, statements, dialects, withheld, suggestedProfiles, coverage: this.coverage() };
  }

  private coverage() {
    const { values, onlyInLayout } = this;
    const inStatements = values - onlyInLayout.length;
    return { values, inStatements, share: values > 0 ? inStatements / values : 1, onlyInLayout };
  }
}
