export interface TableView {
  search: string;
  /** A column's key. */
  sort?: string;
  descending: boolean;
  /** Counted from 0. */
  page: number;
}

export const FIRST_PAGE: TableView = { search: '', descending: false, page: 0 };

export type SortValue = string | number | null | undefined;

/** As people count: cycle30 comes before cycle120. */
export const compareNaturally = new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare;

/** The rows that hold every word of the search. */
export function searched<Row>(rows: readonly Row[], search: string, textOf: (row: Row) => string): Row[] {
  const words = search.toLowerCase().split(/\s+/);
  return rows.filter((row) => words.every((word) => textOf(row).toLowerCase().includes(word)));
}

/** Rows without a value come last in either direction. */
export function sorted<Row>(rows: readonly Row[], sortValue: (row: Row) => SortValue, descending: boolean): Row[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [sortValue(first), sortValue(second)];
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : compareNaturally(String(a), String(b));
    return descending ? -order : order;
  });
}
