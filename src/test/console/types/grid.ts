// What the grid shows and reports, and the parts of Tabulator that it builds on. The published types leave most of them out.

type Bounds = { top: number; bottom: number; left: number; right: number };
type GridArea = Bounds & { row: number; column: number };
type GridColumn = { title: string; letter?: string };
type CellLook = { content: Child; kind?: string; fault?: string };

interface GridSource {
  id: string;
  title: string;
  rows: number;
  columns: GridColumn[];
  text(row: number, column: number): string;
  look(row: number, column: number): CellLook;
  isEditable(row: number, column: number): boolean;
}

interface GridListeners {
  onSelect(): void;
  /** A cell was opened or typed into, or with null, closed. */
  onType(input: HTMLInputElement | null): void;
  onWrite(area: Bounds, block: string[][]): void;
}

declare namespace Tabulated {
  type Position = { row: number; col: number };
  type Editor = (cell: CellComponent, onRendered: (then: () => void) => void, success: unknown, cancel: () => void) => HTMLElement;
  type CellComponent = { getElement(): HTMLElement; getData(): { row: number }; getField(): string; edit(): void };
  type Column = { field: string; width: number; element: HTMLElement; generateCell(row: Row): Cell };
  type Range = Bounds & { start: Position; end: Position; setStart(row: number, col: number): void; setEnd(row: number, col: number): void };

  interface Row {
    position: number;
    initialized: boolean;
    element: HTMLElement;
    cells: Cell[];
    modules: { version?: number };
    getElement(): HTMLElement;
  }

  interface Cell {
    row: Row;
    column: Column;
    element: HTMLElement;
    getElement(): HTMLElement;
    getComponent(): CellComponent;
    layoutElement(): void;
    cellRendered(): void;
    delete(): void;
  }
}

declare module '*/tabulator_esm.min.js' {
  export const EditModule: unknown;
  export const FormatModule: unknown;
  export const KeybindingsModule: unknown;

  export class Tabulator {
    static registerModule(modules: unknown[]): void;
    constructor(element: HTMLElement, options: object);
    element: HTMLElement;
    modules: { edit: { currentCell: Tabulated.Cell | false }; selectRange: SelectRangeModule };
    rowManager: {
      element: HTMLElement;
      renderer: { vDomWindowMinTotalRows: number };
      getDisplayRows(): Tabulated.Row[];
      getVisibleRows(withBuffer: boolean): Tabulated.Row[];
    };
    columnManager: Record<'element' | 'contentsElement' | 'headersElement', HTMLElement> & {
      columnsByIndex: Tabulated.Column[];
      renderer: { edges: number[]; repaint(): void };
      generateCells(): Tabulated.Cell[];
    };
    on(event: string, listener: () => unknown): void;
    setColumns(columns: object[]): void;
    setData(rows: object[]): void;
    clearData(): void;
  }

  export class Renderer {
    table: Tabulator;
    tableElement: HTMLElement;
    elementVertical: HTMLElement;
  }

  export class SelectRangeModule {
    table: Tabulator;
    selecting: string;
    activeRange: Tabulated.Range;
    layoutElement(): void;
    navigate(jump: boolean, expand: boolean, direction: string): void;
    getTableColumns(): Tabulated.Column[];
    dispatchExternal(event: string): void;
  }
}
