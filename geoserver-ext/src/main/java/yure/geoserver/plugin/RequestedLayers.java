package yure.geoserver.plugin;

import java.util.Optional;
import yure.geoserver.catalogue.Catalogue;
import yure.geoserver.catalogue.Layer;

/** Tells Yure's layers from those of other workspaces, whose requests must be left as they are. */
final class RequestedLayers {
    private RequestedLayers() {}

    /** At the workspace's own addresses a name needs no prefix. */
    static Optional<Layer> named(String name, Foreign request) {
        boolean inWorkspace = request.text("getContext").matches(Layer.WORKSPACE + "(/.*)?");
        return Catalogue.layers().stream()
                .filter(layer ->
                        name.equals(Layer.WORKSPACE + ":" + layer.name()) || (inWorkspace && name.equals(layer.name())))
                .findFirst();
    }
}
