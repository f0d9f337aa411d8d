// What the editor's modules share.

/** A problem that is being edited. The options override those of its request, which is stored beside it. */
type Draft = { id: string; name: string | null; options: Record<string, string>; savedAt: string };

type SavedSteps = Record<'past' | 'future', { json?: string; spot: Spot }[]>;

/** A number that a double would print otherwise is an object, as JSON.rawJSON makes it. */
type Json = undefined | null | boolean | number | string | Json[] | JsonObject;
type JsonObject = { [key: string]: Json };
type Path = (string | number)[];

/** What browsers have had since 2025, and the ES2023 library lacks. */
type ExactJson = {
  rawJSON(digits: string): JsonObject;
  isRawJSON(value: unknown): boolean;
  parse(text: string, reviver: (key: string, value: Json, context: { source: string }) => Json): Json;
};

type JsonSchema = { $ref?: string; type?: string | string[]; description?: string; items?: JsonSchema; properties?: Record<string, JsonSchema> };

type Change = import('../../../main/resources/META-INF/resources/console/assets/js/edit/json.js').Change;

/** Text stands for itself. The others are TypedCell.Expected in Java. */
type CellKind = 'TEXT' | 'VALUE' | 'SUPPLY' | 'FLAG';
type Field = { key: string; title: string; kind: CellKind; hint: string; byProduct: boolean };
/** Its path leads from an entry of the list. */
type SheetColumn = { title: string; path: string[]; kind: CellKind; hint: string };
/** `usual` is the text of what holds where the request says nothing, such as a place's name. A cell with its own `text` has nothing at its path. */
type SheetCell = { path: Path; kind: CellKind; hint: string; look?: 'name' | 'heading' | 'margin' | 'lane'; usual?: string; text?: string };

/** Rows or columns that can be added and removed: `count` of them from `first`, of which `least` must stay. */
interface Axis {
  noun: string;
  direction: 'rows' | 'columns';
  first: number;
  count: number;
  least: number;
  insert(change: Change, position: number, count?: number): void;
  remove(change: Change, position: number, count: number): void;
}

/** A view of part of a request as rows and columns. */
interface Sheet {
  id: string;
  title: string;
  /** How many entries its tab shows. */
  size?: number;
  rows: number;
  columns: GridColumn[];
  /** The cell to begin at. */
  home?: Point;
  /** Whether a pasted block may name its columns. */
  headed?: boolean;
  /** Whether a row is made by writing to it. */
  endless?: boolean;
  axes: Axis[];
  /** Null where nothing can be typed. */
  cell(row: number, column: number): SheetCell | null;
  caption?(row: number, column: number): string;
  label(row: number, column: number): string;
  /** The row and column that a fault's pointer leads to. */
  locate(keys: string[]): Point | null;
  /** Makes room for a block. */
  fit?(change: Change, top: number, left: number, block: string[][], width: number): void;
  write(change: Change, cell: SheetCell, value: Json): void;
  /** Takes away what the writing has emptied. */
  tidy(change: Change): void;
  addObjective?(change: Change): void;
}

/** Where it closes, an empty cell is a closed lane. Until it has a value of its own, it has those of the matrix that it is like. */
type Matrix = { id: string; title: string; path: Path; hint: string; closes?: boolean; like?: Path };

type Spot = { sheet: string; row: number; column: number };
type PlacedFault = Api.Fault & { isEmpty: boolean; spots: { sheet: Sheet; row: number; column: number; cell: SheetCell }[] };
/** A button, which is disabled if it has nothing to run. */
type Tool = { name: string; run: (() => void) | false };
