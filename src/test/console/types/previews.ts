// What the console's own routes answer. The records are in the Java package cartage.console.

type Outline = TableOutline | NetworkOutline;

interface OutlineBase {
  name: string | null;
  options: Record<string, string>;
  openLanes: number;
  planLines: number | null;
}

interface TableOutline extends OutlineBase {
  sources: SidePreview;
  destinations: SidePreview;
  objectives: CostsPreview[];
  secondCost: CostsPreview | null;
  lists?: undefined;
}

interface NetworkOutline extends OutlineBase {
  places: number;
  periods: number;
  products: number;
  design: boolean;
  lists: EntriesPreview[];
}

type ValuePreview = { points: number[]; rank: number; shaped: boolean; written: number[][] };
type PlacePreview = { name: string; amount: ValuePreview | null; firstStage: ValuePreview | null; penalty: number | null };
type SidePreview = { count: number; total: number | null; shown: PlacePreview[] };
type LanePreview = { cost: ValuePreview; capacity: number | null };
type CostsPreview = { name: string; rows: (LanePreview | null)[][] };
type EntryPreview = (ValuePreview | string | number | null)[];
type EntriesPreview = { name: string; count: number; fields: string[]; rows: EntryPreview[] };

type ExcerptCell = { text: string; faults: number[] };
type Excerpt = { sheet: string; columns: string[]; rows: { number: string | number; cells: ExcerptCell[] }[] };

interface Preview {
  outline: Outline | null;
  warnings: Api.Warning[];
  faults: Api.Fault[];
  excerpts: Excerpt[];
  blocks: Api.BlockRole[];
  batch: boolean;
}

interface Gazetteer {
  places: Schemas['NetworkPlace'][];
  products?: string[];
  periods?: string[];
  limits?: Schemas['SharedLimit'][];
  unlimited?: string[];
}

type BatchTotals = { replanned: number[]; basePlan: number[] };

type Verdict = { standing: 'chosen' | 'tied' | 'worse' | 'barred'; reason: string };

type Question = NonNullable<Api.Step['tableau']> & {
  prompt: string;
  sources: string[];
  destinations: string[];
  verdicts: (Verdict | null)[][];
};
