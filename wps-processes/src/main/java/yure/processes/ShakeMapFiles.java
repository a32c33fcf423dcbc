package yure.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import yure.formats.Document;
import yure.formats.GeoTiff;
import yure.formats.RunNotes;
import yure.formats.ShakeMapPicture;
import yure.formats.ShakeMapSummary;
import yure.formats.ShakeMapTables;
import yure.kernels.Names;
import yure.kernels.groundmotion.Measure;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.ShakeMap;
import yure.store.Run;

/** The files of a shake map. Each is made only if it is asked for. */
final class ShakeMapFiles {
    static final String SUMMARY = "summary.json";
    private static final String STATIONS = "stations.csv";
    private static final String CONTOURS = "contours.geojson";
    private static final String PICTURE = "map.png";

    private ShakeMapFiles() {}

    static List<Output> declared() {
        List<Output> outputs = new ArrayList<>(List.of(
                Output.file(
                        SUMMARY,
                        "Warnings, headline figures, fitted models, leave-one-out accuracy, inputs and versions."),
                Output.file(STATIONS, "Each station's values, flags, residuals and leave-one-out errors."),
                Output.file(CONTOURS, "Intensity contours at the limits of JMA's classes, smoothed over 3 km."),
                Output.file(PICTURE, "A picture of the intensity map.")));
        for (Measure measure : Measure.values()) {
            outputs.add(Output.file(Run.layer(measure, false) + ".tif", meaning(measure, false) + "."));
            outputs.add(Output.file(Run.layer(measure, true) + ".tif", meaning(measure, true) + "."));
        }
        return outputs;
    }

    /** All but the rasters. */
    static List<Document> documents(ShakeMap map, RunNotes notes) {
        return List.of(
                Document.lazy(SUMMARY, () -> ShakeMapSummary.json(map, notes)),
                Document.lazy(STATIONS, () -> ShakeMapTables.stationsCsv(map)),
                Document.lazy(CONTOURS, () -> ShakeMapTables.contoursGeoJson(map)),
                Document.lazy(PICTURE, () -> ShakeMapPicture.png(map, notes.eventName())));
    }

    static List<Document> rasters(ShakeMap map) {
        List<Document> rasters = new ArrayList<>();
        map.fields().forEach((measure, field) -> {
            rasters.add(geoTiff(
                    measure, false, Names.of(field.basis()), map.request().box(), field::median));
            rasters.add(geoTiff(
                    measure, true, Names.of(field.basis()), map.request().box(), field::sigma));
        });
        return rasters;
    }

    static Document geoTiff(Measure measure, boolean sigma, String basis, MeshBox box, Supplier<MeshRaster> raster) {
        String description = meaning(measure, sigma) + "; " + basis + "; an estimate by Yure, not official";
        return Document.lazy(Run.layer(measure, sigma) + ".tif", () -> GeoTiff.write(raster.get(), box, description));
    }

    private static String meaning(Measure measure, boolean sigma) {
        if (measure == Measure.INTENSITY) {
            return sigma ? "Sigma of intensity" : measure.unit();
        }
        return sigma ? "Sigma of log10 " + measure.name() : measure.name() + " at the surface, in " + measure.unit();
    }
}
