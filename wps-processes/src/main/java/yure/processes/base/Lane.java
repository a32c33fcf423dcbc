package yure.processes.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Progress;

/**
 * Where a job waits its turn, on either host. Each lane runs so many at a time, which bounds the memory in use, and none waits for
 * another: a shake map never stands behind a national hazard map.
 */
@Internal
public enum Lane {
    SHAKE_MAPS(1),
    /** Work of minutes, or of gigabytes. */
    LONG(1),
    SITES(2),
    /** Look-ups, which hold next to no memory. */
    INSTANT(8);

    static final int MOST_WAITING = 32;

    private static final long POLL_MS = 200;

    private static volatile IntConsumer host = change -> {};

    @SuppressWarnings("ImmutableEnumChecker") // A lane is shared by every job of the server.
    private final List<Object> waiting = new ArrayList<>();

    @SuppressWarnings("ImmutableEnumChecker")
    private int free;

    @SuppressWarnings("ImmutableEnumChecker")
    private int urgentWaiting;

    Lane(int width) {
        free = width;
    }

    /** For a host with few threads: it is told 1 when a job takes one into a lane, to wait or to run, and -1 when that is free again. */
    public static void tellOfThreads(IntConsumer listener) {
        host = listener;
    }

    /** An urgent job goes before all that are not, and is never turned away. A job can be dismissed while it waits. */
    public <T> T run(boolean urgent, Progress progress, Supplier<T> work) {
        IntConsumer told = host;
        told.accept(1);
        try {
            enter(urgent, progress);
            try {
                return work.get();
            } finally {
                leave();
            }
        } finally {
            told.accept(-1);
        }
    }

    /** Whether a job is waiting its turn. */
    public synchronized boolean isAwaited() {
        return !waiting.isEmpty();
    }

    private synchronized void enter(boolean urgent, Progress progress) {
        if (!urgent && waiting.size() >= MOST_WAITING) {
            throw new BadInputException(
                    "The server is busy: " + MOST_WAITING + " such jobs are waiting. Try again later.");
        }
        Object ticket = new Object();
        waiting.add(urgent ? urgentWaiting++ : waiting.size(), ticket);
        try {
            while (free == 0 || waiting.indexOf(ticket) > 0) {
                progress.report("Waiting its turn", 0);
                wait(POLL_MS);
            }
            free--;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The server is stopping");
        } finally {
            waiting.remove(ticket);
            urgentWaiting -= urgent ? 1 : 0;
            notifyAll();
        }
    }

    private synchronized void leave() {
        free++;
        notifyAll();
    }
}
