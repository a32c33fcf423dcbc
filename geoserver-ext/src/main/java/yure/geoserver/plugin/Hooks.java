package yure.geoserver.plugin;

import java.lang.reflect.Proxy;
import java.util.Locale;
import yure.kernels.Internal;
import yure.processes.WarmUp;
import yure.processes.base.Lane;
import yure.store.Database;

/** What applicationContext.xml gives to GeoServer: a look at each request before it is answered, threads for waiting jobs, a warm-up, and an end to the pools. */
@Internal
public final class Hooks implements AutoCloseable {
    private final Thread warming = new Thread(() -> WarmUp.run(Database.configured()), "yure-warm-up");

    public Hooks() {
        Lane.tellOfThreads(new WpsThreads());
        warming.setDaemon(true);
        warming.start();
    }

    /** Spring learns the bean's type from the argument, which is GeoServer's DispatcherCallback. */
    public static <T> T callback(Class<T> type) {
        Object identity = new Object();
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals") ? proxy == given[0] : method.invoke(identity, given);
                    }
                    if (method.getName().equals("serviceDispatched")) {
                        prepare(new Foreign(given[0]));
                    }
                    // To GeoServer, null means no change.
                    return null;
                }));
    }

    private static void prepare(Foreign request) {
        switch (request.text("getService").toLowerCase(Locale.ROOT)) {
            case "gwc" -> TileRequests.pin(request);
            case "wms" -> MapRequests.prepare(request);
            case "wfs" -> FeatureRequests.prepare(request);
            default -> {}
        }
    }

    @Override
    public void close() {
        warming.interrupt();
        ServedRuns.close();
        Database.closeConfigured();
    }
}
