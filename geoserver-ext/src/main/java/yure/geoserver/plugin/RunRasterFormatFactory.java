package yure.geoserver.plugin;

import java.awt.RenderingHints;
import java.util.Map;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridFormatFactorySpi;

/** Offers GeoTools the {@code Yure} coverage store, whose URLs are {@code yure://<layer>}. */
public final class RunRasterFormatFactory implements GridFormatFactorySpi {
    public static final String TYPE = "Yure";
    public static final String URL_PREFIX = "yure://";

    @Override
    public AbstractGridFormat createFormat() {
        return new RunRasterFormat();
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }
}
