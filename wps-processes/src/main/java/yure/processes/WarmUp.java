package yure.processes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import yure.formats.Document;
import yure.kernels.Internal;
import yure.kernels.impact.AreaImpact;
import yure.processes.base.Lane;
import yure.store.Database;

/**
 * Maps a few made-up earthquakes and throws them away, so that Java has compiled the code before the first real one. It gives
 * way to a real shake map as soon as one waits.
 */
@Internal
public final class WarmUp {
    private static final String SETTING = "YURE_WARM_UP";
    private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
    private static final int STATIONS = 900;

    private WarmUp() {}

    /** It reads the imported ground, if there is a database, and writes nothing. Returns whether it ran to its end. */
    public static boolean run(Optional<Database> database) {
        if (System.getProperty(SETTING, System.getenv().getOrDefault(SETTING, ""))
                .equals("off")) {
            return false;
        }
        try {
            for (boolean asClasses : List.of(false, true, false)) {
                map(Host.of(database, false), asClasses);
            }
            return true;
        } catch (RuntimeException e) {
            // It gave way, or met a fault that a real job will report.
            LOG.log(Level.FINE, e.getMessage(), e);
            return false;
        }
    }

    private static void map(Host host, boolean asClasses) {
        Map<String, Object> inputs = Map.of(
                "lon", "141.2",
                "lat", "36.4",
                "depth", "30",
                "mw", "7.8",
                "fault", "141.9,36.9,15,120,60,200,18",
                "bbox", "138.5,34.9,141.1,37.6",
                "stations", stations(asClasses));
        new HazardProcessFactory(host)
                        .create(new NameImpl("hazard", "ShakeMap"))
                        .execute(inputs, new DefaultProgressListener() {
                            @Override
                            public boolean isCanceled() {
                                return Lane.SHAKE_MAPS.isAwaited();
                            }
                        })
                        .values()
                        .stream()
                        .filter(Document.class::isInstance)
                        .map(Document.class::cast)
                        .filter(file -> !file.name().endsWith(".tif") && !Lane.SHAKE_MAPS.isAwaited())
                        .forEach(Document::bytes);
    }

    /** As instruments give them, or as a report does. */
    private static Document stations(boolean asClasses) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("station,lon,lat," + (asClasses ? "intensity\n" : "pga,pgv\n"));
        for (int i = 0; i < STATIONS; i++) {
            double lon = random.nextDouble(136.5, 140.9);
            double lat = random.nextDouble(35, 38.5);
            double decades = 0.2 * random.nextGaussian() - 1.6 * Math.log10(0.4 + Math.hypot(lon - 141.2, lat - 36.4));
            table.append(String.format(Locale.ROOT, "S%d,%.4f,%.4f,", i, lon, lat));
            table.append(
                    asClasses
                            ? AreaImpact.classOf(5 + 2 * decades).label
                            : Math.round(250 * Math.pow(10, decades)) + ","
                                    + (i % 100 == 0 ? "" : Math.round(2500 * Math.pow(10, decades)) / 100.0));
            table.append('\n');
        }
        return Document.of("stations.csv", table.toString().getBytes(UTF_8));
    }
}
