// Lays a refused JSON request out as tables, in the form that the service gives for a spreadsheet.

const MATRIX = /^\/(cost|capacity|objectives\/\d+\/cost|stages\/secondCost)(?=\/)/;
const LIST = /^\/(lanes|plan)(?=\/)/;
const LARGEST_BYTES = 20_000_000;
const FIRST = 8;
const LONGEST_TEXT = 40;

export async function jsonExcerpts(file, faults) {
  const request = file.size <= LARGEST_BYTES && await file.text().then(JSON.parse).catch(() => null);
  if (!request) return [];
  const at = (pointer) => pointer.split('/').slice(1).reduce((value, key) => value?.[key], request);
  const pointers = faults.map((fault) => fault.pointer);
  const cell = (pointer) => ({
    text: written(at(pointer)),
    faults: pointers.flatMap((each, k) => (`${each}/`.startsWith(`${pointer}/`) ? [k] : [])),
  });
  const found = (pattern) => [...new Set(pointers.flatMap((pointer) => pattern.exec(pointer)?.[0] ?? []))];

  /** The first few positions in the lists, and every one that a fault points at. */
  function positions(lists, pattern) {
    const length = Math.max(...lists.map((list) => (Array.isArray(list) ? list.length : 0)));
    const faulty = pointers.flatMap((pointer) => pattern.exec(pointer)?.[1] ?? []).map(Number);
    return [...new Set([...Array(Math.min(length, FIRST)).keys(), ...faulty])].sort((a, b) => a - b);
  }

  function matrix(base) {
    const rows = positions([request.supply, at(base)], new RegExp(`^(?:/supply|${base})/(\\d+)`));
    const columns = positions([request.demand, at(`${base}/0`)], new RegExp(`^(?:/demand|${base}/\\d+)/(\\d+)`));
    const name = (side, letter, k) => written(at(`/${side}/${k}`) ?? `${letter}${k + 1}`);
    return {
      sheet: base === '/cost' ? '' : base,
      columns: [...columns.map((k) => name('destinations', 'D', k)), 'Supply'],
      rows: [
        ...rows.map((row) => ({
          number: name('sources', 'S', row),
          cells: [...columns.map((k) => cell(`${base}/${row}/${k}`)), cell(`/supply/${row}`)],
        })),
        { number: 'Demand', cells: [...columns.map((k) => cell(`/demand/${k}`)), { text: '', faults: [] }] },
      ],
    };
  }

  function list(base) {
    const columns = base === '/plan' ? ['from', 'to', 'quantity'] : ['from', 'to', 'cost', 'capacity'];
    const rows = positions([at(base)], new RegExp(`^${base}/(\\d+)`))
      .map((k) => ({ number: `${base}/${k}`, cells: columns.map((name) => cell(`${base}/${k}/${name}`)) }));
    return { sheet: '', columns, rows };
  }

  const matrices = found(MATRIX);
  if (matrices.length === 0 && found(/^\/(supply|demand)\//).length > 0) matrices.push('/cost');
  return [...matrices.map(matrix), ...found(LIST).map(list)];
}

function written(value) {
  const text = typeof value === 'string' ? value : JSON.stringify(value)?.replaceAll(',', ', ') ?? '';
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
