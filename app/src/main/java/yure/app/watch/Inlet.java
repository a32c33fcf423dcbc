package yure.app.watch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;

/** Where reports come from. */
public abstract sealed class Inlet permits Feed, DropFolder {
    /** Far above any real report or feed. */
    static final int MOST_BYTES = 16 << 20;

    /** No check is made while a map is, and the largest takes well under this. */
    private static final Duration GRACE = Duration.ofMinutes(5);

    private final Duration interval;
    private long dueNanos = System.nanoTime();
    private volatile OptionalLong checkedNanos = OptionalLong.empty();
    private final AtomicInteger failuresInARow = new AtomicInteger();

    Inlet(Duration interval) {
        this.interval = interval;
    }

    public static List<Inlet> ofFeed(URI address, Duration interval) {
        return Feed.withItsArchive(address, interval);
    }

    public static Inlet ofFolder(Path folder) {
        return new DropFolder(folder);
    }

    /** Returns whether it was due. A failure does not bring the next time forward. */
    final boolean collectIfDue(Spool spool) throws IOException {
        if (System.nanoTime() - dueNanos >= 0) {
            dueNanos = System.nanoTime() + interval.toNanos();
            try {
                collect(spool);
            } catch (IOException e) {
                failuresInARow.incrementAndGet();
                // Or a feed that hangs for longer than the interval would be due again after every map.
                dueNanos = System.nanoTime() + interval.toNanos();
                throw e;
            }
            failuresInARow.set(0);
            checkedNanos = OptionalLong.of(System.nanoTime());
            return true;
        }
        return false;
    }

    /** Empty until a check has succeeded. */
    final Optional<Duration> sinceChecked() {
        return checkedNanos.stream()
                .mapToObj(then -> Duration.ofNanos(System.nanoTime() - then))
                .findFirst();
    }

    /** One failure is not worth waking anybody. */
    boolean isFailing() {
        return failuresInARow.get() > 1
                || sinceChecked()
                        .map(age -> age.compareTo(interval.multipliedBy(2).plus(GRACE)) > 0)
                        .orElse(true);
    }

    /** Adds whatever the spool has not had yet. */
    abstract void collect(Spool spool) throws IOException;
}
