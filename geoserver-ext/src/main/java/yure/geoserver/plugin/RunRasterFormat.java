package yure.geoserver.plugin;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.coverage.grid.GridCoverageWriter;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.coverage.grid.io.AbstractGridCoverage2DReader;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.GeoToolsWriteParams;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.parameter.ParameterGroup;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import yure.geoserver.catalogue.Catalogue;
import yure.geoserver.catalogue.Layer.RasterLayer;
import yure.processes.HazardProcessFactory;

/** The raster layers of the catalogue as a read-only format. */
final class RunRasterFormat extends AbstractGridFormat {
    private static final String READ_ONLY = "Yure rasters are written only by its processes";

    RunRasterFormat() {
        mInfo = new HashMap<>(Map.of(
                "name", RunRasterFormatFactory.TYPE,
                "description", "Yure's runs in PostGIS",
                "vendor", "Yure",
                "docURL", "",
                "version", HazardProcessFactory.VERSION));
        readParameters = new ParameterGroup(new DefaultParameterDescriptorGroup(
                mInfo, new GeneralParameterDescriptor[] {READ_GRIDGEOMETRY2D, TIME}));
    }

    private static Optional<RasterLayer> layer(@Nullable Object source) {
        return Catalogue.rasters().stream()
                .filter(layer -> (RunRasterFormatFactory.URL_PREFIX + layer.name()).equals(source))
                .findFirst();
    }

    @Override
    public boolean accepts(@Nullable Object source, @Nullable Hints hints) {
        return layer(source).isPresent();
    }

    @Override
    public AbstractGridCoverage2DReader getReader(Object source) {
        return getReader(source, null);
    }

    @Override
    public AbstractGridCoverage2DReader getReader(Object source, @Nullable Hints hints) {
        return new RunRasterReader(
                layer(source).orElseThrow(() -> new IllegalArgumentException("No Yure layer is at " + source)));
    }

    @Override
    public GridCoverageWriter getWriter(Object destination) {
        throw new UnsupportedOperationException(READ_ONLY);
    }

    @Override
    public GridCoverageWriter getWriter(Object destination, Hints hints) {
        throw new UnsupportedOperationException(READ_ONLY);
    }

    @Override
    public GeoToolsWriteParams getDefaultImageIOWriteParameters() {
        throw new UnsupportedOperationException(READ_ONLY);
    }
}
