package cartage.bench.files;

import cartage.bench.CannotMeasure;
import cartage.bench.Figures;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import cartage.format.RequestFiles;
import cartage.format.input.Limits;
import cartage.format.json.BatchCursor;
import cartage.format.json.BatchItem;
import cartage.format.json.BatchReader;
import cartage.format.json.RequestWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/**
 * Reads each kind of file at two sizes, to show that time and memory follow the number of lanes.
 */
public final class Loading implements Suite {
  private static final int SMALL = 300;
  private static final int LARGE = 1000;
  private static final int HUGE = 4200;
  private static final int JOBS = 100_000;
  private static final int JOB_SIZE = 4;
  private static final int RUNS = 5;
  private static final int WARM_UPS = 2;
  private static final int MAX_MEBIBYTES = 128;
  private static final int MAX_TRIAL_SECONDS = 20;

  @Override
  public String name() {
    return "files";
  }

  @Override
  public String summary() {
    return "the time and the least heap to read CSV, XLSX and JSON";
  }

  @Override
  public void run(Flags flags) throws Exception {
    Path file = Files.createTempFile("cartage-bench-", "");
    try {
      MarkdownTable table =
          new MarkdownTable(
              "File",
              "300×300, ms",
              "1000×1000, ms",
              "Time (lanes: 11.1×)",
              "300×300, MiB",
              "1000×1000, MiB");
      for (SampleFile sample : SampleFile.values()) {
        sample.write(file, LARGE);
        double large = millis(() -> lanes(file), LARGE * LARGE);
        int largeHeap = leastHeap(file);
        sample.write(file, SMALL);
        double small = millis(() -> lanes(file), SMALL * SMALL);
        table.row(
            sample.title(),
            small,
            large,
            MarkdownTable.times(large / small),
            leastHeap(file),
            largeHeap);
      }
      System.out.println();
      MarkdownTable bulk = new MarkdownTable("JSON", "MB", "ms");
      SampleFile.JSON.write(file, HUGE);
      bulk.row(
          "One 4200×4200 table", Files.size(file) / 1e6, millis(() -> lanes(file), HUGE * HUGE));
      writeBatch(file);
      bulk.row("100,000 problems of 4×4", Files.size(file) / 1e6, millis(() -> jobs(file), JOBS));
    } finally {
      Files.delete(file);
    }
  }

  /** Reads one file, in a process whose heap is on trial. */
  public static void main(String[] arguments) throws IOException {
    lanes(Path.of(arguments[0]));
  }

  private static int lanes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new RequestFiles(Limits.DEFAULTS)
          .read(in, null, null, Map.of())
          .request()
          .problem()
          .lanes()
          .size();
    }
  }

  private static int jobs(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      BatchCursor batch = new BatchReader(Limits.DEFAULTS).open(in);
      int count = 0;
      while (batch.next() instanceof BatchItem.Valid) {
        count++;
      }
      return count;
    }
  }

  private static void writeBatch(Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      for (int job = 0; job < JOBS; job++) {
        RequestWriter.write(SampleFile.uniform(JOB_SIZE, job), out);
        out.write('\n');
      }
    }
  }

  private static double millis(Callable<Integer> reading, int expected) throws Exception {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < WARM_UPS + RUNS; run++) {
      long start = threads.getCurrentThreadCpuTime();
      int count = reading.call();
      times.add((threads.getCurrentThreadCpuTime() - start) / 1e6);
      if (count != expected) {
        throw new CannotMeasure("The reader found " + count + " entries, not " + expected + ".");
      }
    }
    return Figures.median(times.subList(WARM_UPS, times.size()));
  }

  /** Bisects, in steps of the 2 MiB to which the JVM rounds its heap. */
  private static int leastHeap(Path file) throws IOException, InterruptedException {
    int fails = 2;
    int works = MAX_MEBIBYTES + 2;
    while (works - fails > 2) {
      int trial = (fails + works) / 4 * 2;
      if (loadsIn(trial, file)) {
        works = trial;
      } else {
        fails = trial;
      }
    }
    if (works > MAX_MEBIBYTES) {
      throw new CannotMeasure("The file does not load in " + MAX_MEBIBYTES + " MiB.");
    }
    return works;
  }

  private static boolean loadsIn(int mebibytes, Path file)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process trial =
        new ProcessBuilder(
                java,
                "-Xmx" + mebibytes + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Loading.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      // A heap that is only just too small is collected for minutes before it overflows.
      return trial.waitFor(MAX_TRIAL_SECONDS, TimeUnit.SECONDS) && trial.exitValue() == 0;
    } finally {
      trial.destroyForcibly();
    }
  }
}
