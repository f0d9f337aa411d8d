package cartage.format.sheet;

import cartage.cache.RereadableBytes;
import cartage.format.input.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The sheets and defined names of a spreadsheet file. Formulas give the values saved with them. */
public interface Workbook extends Closeable {
  /** Reads XLSX (Strict Open XML too), XLS or ODS, and tells which by the file's content. */
  static Workbook open(RereadableBytes file, Limits limits) throws IOException {
    return SpooledWorkbook.read(file, limits);
  }

  /** Every sheet of cells, in the order of their tabs, hidden ones included. */
  List<Sheet> sheets();

  /** Hidden ones too, such as those in which Excel Solver keeps its model. */
  List<DefinedName> names();
}
