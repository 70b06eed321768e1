import { compareNaturally } from '../ui/tableView';
export interface DroppedFile {
  /** With its folders, as the portal will name it. */
  path: string;
  file: File;
}

export interface Drop {
  data: DroppedFile[];
  /** Tables of times and conditions, such as an index.csv. */
  companions: DroppedFile[];
}

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]|~\$)|(^|\/)(thumbs\.db|desktop\.ini)$/i;
const FILE_COLUMN =
  /(^|[,;\t|])\s*"?((data|eis|spectrum)?[ _]?file[ _]?(name|path)?|path|datei(name)?)"?\s*([,;\t|]|$)/im;
const WORKBOOK = /\.(xlsx?|ods)$/i;
const MAX_COMPANION_BYTES = 2 * 1024 * 1024;

function pathOf(file: File & { path?: string }): string {
  return (file.webkitRelativePath || file.path || file.name).replace(/^\.?\//, '');
}

/** Only a first sorting: the portal decides what a file is. */
async function looksLikeCompanion({ file }: DroppedFile): Promise<boolean> {
  if (file.size > MAX_COMPANION_BYTES) return false;
  // A file that cannot be read fails again when it is sent, and is reported then.
  const head = await file
    .slice(0, 4000)
    .text()
    .catch(() => '');
  const text = head.replaceAll('\0', '').replaceAll('\uFFFD', '');
  return FILE_COLUMN.test(text) && !/freq|hz/i.test(text.split(/[\r\n]+/).find((line) => FILE_COLUMN.test(line)) ?? '');
}

/** Leaves out hidden files, and orders the rest as people count: cycle30 before cycle120. */
export async function sortDrop(files: readonly File[]): Promise<Drop> {
  const all = files
    .map((file) => ({ path: pathOf(file), file }))
    .filter(({ path }) => files.length === 1 || !CLUTTER.test(path))
    .sort((a, b) => compareNaturally(a.path, b.path));
  const isCompanion = await Promise.all(all.map(looksLikeCompanion));
  const data = all.filter((_, i) => !isCompanion[i]);
  // Only the portal can look into a workbook. One among other files is most likely their index, so it goes first.
  const workbooks = data.filter(({ path }) => WORKBOOK.test(path));
  const rest = data.filter(({ path }) => !WORKBOOK.test(path));
  return {
    data: workbooks.length <= rest.length ? [...workbooks, ...rest] : data,
    companions: all.filter((_, i) => isCompanion[i]),
  };
}

/** A table speaks for its own folder and those below it. */
export function companionsOf({ path }: DroppedFile, companions: readonly DroppedFile[]): DroppedFile[] {
  return companions.filter((table) => path.startsWith(table.path.slice(0, table.path.lastIndexOf('/') + 1)));
}

/** Opens the system's folder picker. */
export function pickFolder(onPicked: (files: File[]) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.webkitdirectory = true;
  input.onchange = () => onPicked([...(input.files ?? [])]);
  input.click();
}
