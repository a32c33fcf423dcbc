package yure.geoserver.catalogue;

import java.util.List;
import yure.kernels.Internal;

/** All that a map server needs to read in the database. */
@Internal
public final class VectorViews {
    private VectorViews() {}

    public static List<String> names() {
        return Catalogue.layers().stream()
                .filter(Layer.VectorLayer.class::isInstance)
                .map(Layer::name)
                .toList();
    }
}
