package yure.geoserver.plugin;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Gives GeoServer a WPS thread for each one that a job of Yure's holds. It has only twice as many as there are cores, so a
 * few jobs waiting in a lane would stop every other process, and a shake map too. The lanes bound how many there are.
 */
final class WpsThreads implements IntConsumer {
    private static final Logger LOG = Logger.getLogger(WpsThreads.class.getName());

    private int held;

    @Override
    public synchronized void accept(int change) {
        held += change;
        try {
            Foreign manager = bean("defaultProcessManager");
            Foreign settings = new Foreign(Objects.requireNonNull(
                    bean("geoServer").call("getService", Class.forName("org.geoserver.wps.WPSInfo"))));
            // A job cannot tell which of the two pools it is in.
            for (String pool : List.of("MaxSynchronousProcesses", "MaxAsynchronousProcesses")) {
                int configured = Integer.parseInt(settings.text("get".concat(pool)));
                int own = configured > 0 ? configured : 2 * Runtime.getRuntime().availableProcessors();
                manager.call("set".concat(pool), own + held);
            }
        } catch (ReflectiveOperationException | RuntimeException e) {
            // The job itself can still run.
            LOG.log(Level.WARNING, e.getMessage(), e);
        }
    }

    private static Foreign bean(String name) throws ReflectiveOperationException {
        return new Foreign(Objects.requireNonNull(
                Class.forName("org.geoserver.platform.GeoServerExtensions")
                        .getMethod("bean", String.class)
                        .invoke(null, name),
                name));
    }
}
