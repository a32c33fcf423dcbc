package yure.app.fetch;

import java.time.Duration;
import java.util.Locale;

/** How one download goes, on standard error: redrawn in place at a terminal, and a line now and then in a log. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;

    private final boolean inPlace = Keyboard.isThere();
    private final String name;
    private long dueNanos =
            System.nanoTime() + (inPlace ? 0 : Duration.ofSeconds(10).toNanos());
    private String line = "";

    ProgressBar(String name) {
        this.name = name;
    }

    void show(long bytes, long size) {
        int done = size > 0 ? (int) Math.min(WIDTH, WIDTH * bytes / size) : 0;
        line = "  " + name + " [" + "#".repeat(done) + "-".repeat(WIDTH - done) + "] " + megabytes(bytes)
                + (size > 0 ? "/" + megabytes(size) : "") + " MB";
        if (System.nanoTime() - dueNanos >= 0) {
            System.err.print(line + (inPlace ? "\r" : "\n"));
            dueNanos = System.nanoTime()
                    + Duration.ofMillis(inPlace ? 100 : 10_000).toNanos();
        }
    }

    private static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%.1f", bytes / 1e6);
    }

    @Override
    public void close() {
        if (!line.isEmpty()) {
            System.err.println(line);
        }
    }
}
