package yure.app.host;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import yure.app.database.Workspace;
import yure.geoserver.catalogue.Layer;
import yure.geoserver.catalogue.VectorViews;
import yure.kernels.BadInputException;
import yure.store.ReadingRole;
import yure.store.StoreException;

/** Answers OGC requests at GeoServer's addresses, and hands each to MapServer or to the WPS front. */
public final class LocalHost implements AutoCloseable {
    /** The one user, who has the role that storing needs. */
    public static final String WRITER = "writer";

    static final String SERVICE_PATH = "/geoserver/" + Layer.WORKSPACE + "/ows";

    private static final Logger LOG = Logger.getLogger(LocalHost.class.getName());
    private static final Pattern PATHS =
            Pattern.compile("/geoserver(/" + Layer.WORKSPACE + ")?/(ows|wms|wfs|wcs|wps)/?");

    private final CrossOrigin otherSites = CrossOrigin.of(System.getenv().getOrDefault("YURE_CORS_ORIGINS", ""));
    private final HttpServer server;
    private final Deque<Runnable> stops = new ArrayDeque<>();

    /** Takes the port. Requests wait until {@link #start}. */
    public LocalHost(InetSocketAddress address) throws IOException {
        // Otherwise every reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(address, 100);
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen on " + address.getHostString() + ":" + address.getPort() + " (" + e.getMessage()
                            + "). Choose another with --port or --listen",
                    e);
        }
    }

    public String serviceUrl() {
        InetSocketAddress bound = server.getAddress();
        String host = bound.getAddress().getHostAddress();
        boolean local = host.equals("127.0.0.1") || bound.getAddress().isAnyLocalAddress();
        return "http://" + (local ? "localhost" : host.contains(":") ? "[" + host + "]" : host) + ":" + bound.getPort()
                + SERVICE_PATH;
    }

    public String webMapUrl() {
        return serviceUrl().replace(SERVICE_PATH, WebFront.PAGE);
    }

    public synchronized void start(Workspace workspace, String writerPassword) throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        Scratch scratch = new Scratch();
        stops.push(scratch::close);
        MapServerPool pool =
                new MapServerPool(scratch, ReadingRole.provide(workspace.address(), VectorViews.names(), LOG::warning));
        stops.push(pool::close);
        MapFront maps = new MapFront(workspace.database(), pool, scratch);
        WpsFront wps = new WpsFront(workspace.database(), writerPassword, scratch);
        stops.push(wps::close);
        WebFront web = new WebFront();
        server.createContext("/", exchange -> {
            Reply reply = new Reply(exchange);
            if (!otherSites.handle(exchange, reply)) {
                handle(exchange, reply, maps, wps, web);
            }
            reply.finish();
        });
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        stops.push(() -> server.stop(0));
    }

    private void handle(HttpExchange exchange, Reply reply, MapFront maps, WpsFront wps, WebFront web)
            throws IOException {
        String path = exchange.getRequestURI().getPath();
        try {
            if (web.handle(path, reply)) {
                return;
            }
            if (!PATHS.matcher(path).matches() && !TileAddress.matches(path)) {
                reply.send(
                        404, "text/plain", "Yure's local host serves WMS, WFS, WCS and WPS at " + SERVICE_PATH + "\n");
                return;
            }
            try (OwsRequest request = OwsRequest.read(exchange, serviceUrl())) {
                if (TileAddress.matches(path)) {
                    TileAddress.toGetMap(path, request);
                    // The same address shows another run after the next earthquake.
                    reply.header("Cache-Control", "no-cache");
                }
                switch (request.service()) {
                    case "WPS" -> wps.handle(request, reply);
                    case "WMS", "WFS", "WCS" -> maps.handle(request, reply);
                    default -> throw new BadInputException("service must be WMS, WFS, WCS or WPS");
                }
            }
        } catch (BadInputException e) {
            reply.exception(400, String.valueOf(e.getMessage()));
        } catch (StoreException e) {
            LOG.log(Level.WARNING, e.getMessage(), e);
            reply.exception(503, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            if (reply.hasBegun()) {
                // Dropping the connection tells the client that what it has is incomplete.
                throw e;
            }
            LOG.log(Level.SEVERE, "A request failed", e);
            reply.exception(500, "The server failed. Its log says why.");
        }
    }

    @Override
    public synchronized void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
