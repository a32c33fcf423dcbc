package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import yure.store.DatabaseAddress;
import yure.store.Drivers;

/** A few MapServer processes that stay alive between requests, since starting one takes longer than drawing a tile. */
final class MapServerPool implements AutoCloseable {
    private static final int WORKERS = Runtime.getRuntime().availableProcessors() + 2;

    /** MapServer keeps the rasters it has opened, so each process is replaced now and then. */
    private static final int REQUESTS_PER_PROCESS = 2000;

    private static final Duration LONGEST_START = Duration.ofSeconds(20);

    private final BlockingQueue<Worker> idle = new ArrayBlockingQueue<>(WORKERS, true);
    private final List<Worker> workers = new ArrayList<>();
    private final Map<String, String> environment;

    /** A process is told to die with its parent, which to Linux is the thread that started it. */
    private final ExecutorService parentThread = Executors.newSingleThreadExecutor();

    MapServerPool(Scratch scratch, DatabaseAddress database) throws IOException {
        Path config = scratch.write("CONFIG ENV MS_MAP_NO_PATH \"1\" END END\n".getBytes(UTF_8), ".conf");
        // The login stays out of map files, because MapServer quotes those in its errors.
        environment = new HashMap<>(Drivers.libpq(database));
        environment.put("MAPSERVER_CONFIG_FILE", config.toString());
        environment.put("PGCLIENTENCODING", "UTF8");
        for (int i = 0; i < WORKERS; i++) {
            Worker worker = new Worker(scratch.folder.resolve("mapserver" + i));
            worker.start();
            workers.add(worker);
            idle.add(worker);
        }
    }

    void serve(Path mapFile, String query, byte[] xml, Reply reply) throws IOException {
        Map<String, String> request = new HashMap<>(environment);
        request.put("MS_MAPFILE", mapFile.toString());
        request.put("QUERY_STRING", query);
        request.put("REQUEST_METHOD", xml.length == 0 ? "GET" : "POST");
        request.put("CONTENT_TYPE", "text/xml");
        request.put("CONTENT_LENGTH", Integer.toString(xml.length));
        try {
            Worker worker = idle.take();
            try {
                worker.serve(request, xml, reply);
            } finally {
                idle.add(worker);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The host is stopping", e);
        }
    }

    @Override
    public void close() {
        workers.forEach(Worker::stop);
        parentThread.shutdown();
    }

    /** One process, serving one request at a time. */
    private final class Worker {
        private final Path socket;
        private volatile @Nullable Process process;
        private int served;

        Worker(Path socket) {
            this.socket = socket;
        }

        void start() throws IOException {
            stop();
            Files.deleteIfExists(socket);
            ProcessBuilder builder = new ProcessBuilder(
                            "setpriv",
                            "--pdeathsig",
                            "KILL",
                            "spawn-fcgi",
                            "-n",
                            "-s",
                            socket.toString(),
                            "--",
                            "/usr/bin/mapserv")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().putAll(environment);
            try {
                process = parentThread.submit(builder::start).get();
            } catch (ExecutionException | InterruptedException e) {
                throw new IOException("MapServer could not be started", e);
            }
            served = 0;
        }

        void serve(Map<String, String> request, byte[] xml, Reply reply) throws IOException {
            if (process == null || !process.isAlive() || ++served > REQUESTS_PER_PROCESS) {
                start();
            }
            try (SocketChannel channel = connect()) {
                FastCgi.exchange(channel, request, xml, reply);
            } catch (IOException e) {
                // Either it crashed, or the client left and it would go on working for nobody.
                stop();
                throw e;
            }
        }

        private SocketChannel connect() throws IOException {
            long deadline = System.nanoTime() + LONGEST_START.toNanos();
            while (true) {
                try {
                    return SocketChannel.open(UnixDomainSocketAddress.of(socket));
                } catch (IOException notListening) {
                    if (process == null || !process.isAlive() || System.nanoTime() > deadline) {
                        throw new IOException(
                                "MapServer did not start. Are cgi-mapserver and spawn-fcgi installed?", notListening);
                    }
                    LockSupport.parkNanos(5_000_000);
                }
            }
        }

        void stop() {
            Process running = process;
            if (running != null) {
                running.destroyForcibly().onExit().join();
            }
        }
    }
}
