// What the Import page is told of files, and keeps. The records are in the Java package cartage.console.

/** Rows count from 1 and columns from 0, and both corners are in it. */
type SheetArea = { sheet: number; top: number; left: number; bottom: number; right: number };
type WrittenCell = { text: string; figure: boolean };
type SheetView = { title: string; name: string; columns: number[]; rows: { number: number; cells: WrittenCell[] }[] };
type RoleChoice = { role: string; where: string };
type Placed<T> = { about: T; areas: SheetArea[] };

interface SheetsPreview {
  outline: Outline | null;
  sheets: SheetView[];
  blocks: Placed<Api.BlockRole>[];
  unread: SheetArea[];
  mapping: Placed<RoleChoice>[];
  faults: Placed<string>[];
  warnings: Placed<string>[];
}

/** The files of an import, with the options for reading them. */
type Import = { files: File[]; options: Record<string, string> };
