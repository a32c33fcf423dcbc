package yure.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import yure.formats.read.hazard.LogicTreeFile;
import yure.formats.read.impact.BoundaryFiles;
import yure.formats.read.impact.CensusFiles;
import yure.formats.read.impact.FacilityFiles;
import yure.formats.read.impact.HarbourFiles;
import yure.kernels.BadInputException;
import yure.kernels.Progress;
import yure.kernels.records.Channel;

/**
 * Jazzer's way into the reader that the property fuzz.reader names. Nothing but a refusal may come out. An input that begins with "==" is
 * several files, each after a line of "==" and its name. The refusal of a single file must name it.
 */
public final class Fuzzing {
    private static final String NAME = "fuzzed.csv";
    private static final Map<String, Consumer<List<Document>>> READERS = Map.ofEntries(
            Map.entry("stations", files -> StationFiles.read(files, Fuzzing::ignore)),
            Map.entry("rupture", files -> RuptureFile.read(files, OptionalInt.empty())),
            Map.entry(
                    "wave",
                    files -> WaveFile.read(
                            files.get(0), () -> Channel.Direction.NS, OptionalDouble.empty(), Fuzzing::ignore)),
            Map.entry("soil", files -> SoilFile.read(files.get(0), true, Fuzzing::ignore)),
            Map.entry("catalogue", files -> CatalogueFiles.read(files, Fuzzing::ignore)),
            Map.entry("report", files -> JmaReport.read(files.get(0), Optional.empty(), Fuzzing::ignore)),
            Map.entry("jma-stations", JmaStations::read),
            Map.entry("sources", SourceFiles::read),
            Map.entry("logic-tree", files -> LogicTreeFile.read(files.get(0), List.of())),
            Map.entry("districts", files -> DistrictFiles.read(files, Fuzzing::ignore)),
            Map.entry("census", files -> CensusFiles.read(files, Fuzzing::ignore)),
            Map.entry("boundaries", files -> BoundaryFiles.read(files, Fuzzing::ignore)),
            Map.entry("ports", files -> HarbourFiles.read(files, Fuzzing::ignore)),
            Map.entry("facilities", files -> FacilityFiles.read(files, shapes -> shapes, Fuzzing::ignore)),
            Map.entry("avs30", files -> Avs30Files.read(files, Fuzzing::ignore, Progress.NONE)),
            Map.entry("basins", files -> BasinFile.read(files, Fuzzing::ignore)),
            Map.entry("addresses", files -> AddressFiles.read(files.get(0), found -> {}, Fuzzing::ignore)));

    private Fuzzing() {}

    public static void fuzzerTestOneInput(byte[] content) {
        String reader = System.getProperty("fuzz.reader");
        if (!READERS.containsKey(reader)) {
            throw new IllegalArgumentException("fuzz.reader must be one of " + READERS.keySet());
        }
        String text = new String(content, ISO_8859_1);
        boolean several = text.startsWith("==");
        try {
            READERS.get(reader).accept(several ? files(text) : List.of(Document.of(NAME, content)));
        } catch (BadInputException e) {
            if (!several && !e.getMessage().contains(NAME)) {
                throw new AssertionError("The refusal does not name the file", e);
            }
        }
    }

    private static List<Document> files(String text) {
        List<Document> files = new ArrayList<>();
        for (String part : text.substring(2).split("\n==", -1)) {
            String[] nameAndRest = (part.contains("\n") ? part : part + "\n").split("\n", 2);
            files.add(Document.of(nameAndRest[0], nameAndRest[1].getBytes(ISO_8859_1)));
        }
        return files;
    }

    private static void ignore(String warning) {}
}
