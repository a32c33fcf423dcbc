package yure.geoserver.plugin;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.HashMap;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.util.NumberRange;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;

/** Wraps mesh values as a GeoTools coverage. It names no JAI type, because those are renamed from GeoServer 2.28. */
final class MeshCoverage {
    static final CoordinateReferenceSystem JGD2011 = jgd2011();

    private MeshCoverage() {}

    /** The window is in the columns and rows of an overview of {@code step}. */
    static GridCoverage2D of(String band, float[] values, MeshBox window, int step) {
        ColorModel grey = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        WritableRaster pixels = Raster.createWritableRaster(
                grey.createCompatibleSampleModel(window.columns(), window.rows()),
                new DataBufferFloat(values, values.length),
                null);
        Category noData = new Category(
                Category.NODATA.getName(),
                new Color[] {new Color(0, true)},
                NumberRange.create(MeshRaster.NO_DATA, MeshRaster.NO_DATA),
                false);
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, (double) MeshRaster.NO_DATA);
        return new GridCoverageFactory()
                .create(
                        band,
                        new BufferedImage(grey, pixels, false, null),
                        envelope(window.refined(step)),
                        new GridSampleDimension[] {new GridSampleDimension(band, new Category[] {noData}, null)},
                        null,
                        properties);
    }

    static ReferencedEnvelope envelope(MeshBox box) {
        return new ReferencedEnvelope(box.westDeg(), box.eastDeg(), box.southDeg(), box.northDeg(), JGD2011);
    }

    private static CoordinateReferenceSystem jgd2011() {
        try {
            return CRS.decode("EPSG:6668", true);
        } catch (FactoryException e) {
            throw new IllegalStateException("The EPSG database lacks 6668", e);
        }
    }
}
