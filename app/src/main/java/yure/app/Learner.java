package yure.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import yure.formats.Coastline;
import yure.formats.JmaStations;
import yure.formats.read.shakemap.HistoryCollector;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.mesh.LandMask;
import yure.kernels.mesh.MeshBox;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.shakemap.History;
import yure.kernels.shakemap.StationTerm;
import yure.kernels.shakemap.TermLearner;
import yure.kernels.site.Ground;
import yure.kernels.site.GroundModel;
import yure.store.Database;
import yure.store.ImportedGrid;
import yure.store.Reports;

/** Learns station terms, and says from what. */
final class Learner {
    private Learner() {}

    static Map<String, StationTerm> learn(HistoryCollector history, GroundModel ground) {
        History read = history.finish(Importer::warn);
        TermLearner.Learned learned = TermLearner.learn(read, ground, Progress.NONE);
        List<String> atSea = read.stations().keySet().stream()
                .filter(key -> !learned.terms().containsKey(key))
                .toList();
        if (!atSea.isEmpty()) {
            Importer.warn("No term for stations with no ground within 2 km (" + atSea.size() + "): " + Names.some(atSea)
                    + ".");
        }
        long recorded = learned.terms().values().stream()
                .filter(term -> term.records() > 0)
                .count();
        System.out.println("Learned the terms of " + recorded + " stations from " + learned.records() + " records of "
                + learned.earthquakes() + " earthquakes, and kriged those of "
                + (learned.terms().size() - recorded) + " more. "
                + (read.events().size() - learned.earthquakes())
                + " earthquakes were too weak, too far or too little recorded.");
        return learned.terms();
    }

    static JmaStations importedLists(Optional<Database> database) {
        return JmaStations.read(Importer.documents(
                database.map(one -> new Reports(one).stationLists()).orElse(Map.of())));
    }

    static GroundModel importedGround(Optional<Database> database) {
        return database.map(one -> new GroundModel(
                        ImportedGrid.avs30(one).in(MeshBox.JAPAN),
                        ImportedGrid.landform(one).in(MeshBox.JAPAN)))
                .filter(imported -> !imported.avs30Mps().tiles().isEmpty())
                .orElseGet(() -> {
                    Importer.warn(
                            "NO AVS30 DATA: the terms of stations with few records will be poor. Import J-SHIS's surface ground, and learn again.");
                    return new GroundModel(
                            LandMask.fill(Coastline.rings(), Ground.DEFAULT_AVS30_MPS), new MeshRaster(Map.of()));
                });
    }
}
