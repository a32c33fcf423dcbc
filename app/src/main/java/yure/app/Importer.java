package yure.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yure.formats.Avs30Files;
import yure.formats.BasinFile;
import yure.formats.Document;
import yure.formats.SourceFiles;
import yure.formats.Text;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.site.GroundModel;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;
import yure.store.ImportedCatalogue;
import yure.store.ImportedGrid;
import yure.store.ReferenceData;
import yure.store.Reports;
import yure.store.Settlements;
import yure.store.YearlyFiles;

/** Loads data into the database, each kind whole or not at all. What is already there is not loaded again. */
final class Importer {
    /** As publishers put it in the names of their files. */
    private static final Pattern EDITION = Pattern.compile(
            "[ZD]-(V\\d(?:\\.\\d+)?)-.*|P-(Y\\d{4})-.*|(N03-\\d+).*|(C02-\\d+).*|\\d{5}-(\\d\\d\\.\\d[ab]).*");

    private final Database database;
    private final DataSets dataSets;

    Importer(Database database) {
        this.database = database;
        dataSets = new DataSets(database);
    }

    static DataSet named(String name, List<String> known) {
        if (!known.contains(name)) {
            throw new BadInputException(
                    Text.quoted(name) + " is no kind of data here; give one of " + String.join(", ", known));
        }
        return Names.constant(DataSet.class, name);
    }

    static void warn(String warning) {
        System.err.println("warning: " + warning);
    }

    /** Returns whether the ground or the source model changed. */
    boolean importAll(DataFolder folder) {
        boolean changed = false;
        for (Map.Entry<DataSet, List<Path>> kind : folder.data().entrySet()) {
            boolean alone = folder.data().size() == 1 && folder.events().isEmpty();
            if (kind.getKey() == DataSet.HISTORY
                    && !alone
                    && Learner.importedLists(Optional.of(database)).numbered().isEmpty()) {
                warn("JMA's yearly files are not imported, since code_p.dat, which places their stations, is not.");
            } else if (load(kind.getKey(), kind.getValue())) {
                changed |= kind.getKey() == DataSet.GROUND || kind.getKey() == DataSet.SOURCES;
            }
        }
        return changed;
    }

    /** Returns whether anything changed. */
    boolean load(DataSet set, List<Path> files) {
        List<Document> documents = Folders.documents(files);
        String digest = Document.of(
                        "digests",
                        documents.stream()
                                .map(Document::sha256)
                                .collect(Collectors.joining())
                                .getBytes(UTF_8))
                .sha256();
        DataSets.State before = dataSets.of(set);
        // These four tell by their own contents, which a program may have stored by another way.
        boolean knowsItself = Set.of(DataSet.GROUND, DataSet.DEEP_GROUND, DataSet.SOURCES, DataSet.DISTRICTS)
                .contains(set);
        if (!knowsItself && before.isLoaded() && before.inputDigest().equals(digest)) {
            System.out.println("These files are already imported as " + Names.of(set));
            return false;
        }
        JmaImports jma = new JmaImports(database);
        PlaceImports places = new PlaceImports(database);
        boolean changed = dataSets.record(set, digest, () -> edition(set, files), () -> {
            switch (set) {
                case GROUND -> {
                    return importGround(documents, digest);
                }
                case DEEP_GROUND -> {
                    return importDeepGround(documents, digest);
                }
                case SOURCES -> {
                    return importSources(files);
                }
                case STATIONS -> jma.stationLists(files);
                case HISTORY -> jma.history(files);
                case CATALOGUE -> jma.catalogue(documents);
                case ADDRESSES -> places.addresses(documents);
                case POPULATION -> places.population(documents);
                case BOUNDARIES -> places.boundaries(documents);
                case PORTS -> places.ports(documents);
                case DISTRICTS -> places.districts(documents);
                case FACILITIES -> places.facilities(documents);
            }
            return true;
        });
        // Outside the import's transaction, for which a shake map would have to wait.
        if (changed && set == DataSet.GROUND) {
            ImportedGrid.avs30(database).prepareMaps();
        }
        return changed;
    }

    /** Of what the database has once these files are in it. */
    private String edition(DataSet set, List<Path> files) {
        Function<Stream<String>, String> named = names -> Names.some(names.map(name -> {
                    Matcher known = EDITION.matcher(name);
                    return known.matches()
                            ? IntStream.rangeClosed(1, known.groupCount())
                                    .mapToObj(known::group)
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElseThrow()
                            : Text.printable(name);
                })
                .distinct()
                .toList());
        return switch (set) {
            case SOURCES ->
                named.apply(new ReferenceData(database)
                        .sourceDigests().keySet().stream().sorted());
            case STATIONS ->
                named.apply(new Reports(database).stationLists().keySet().stream()) + ", "
                        + LocalDate.now(ZoneOffset.ofHours(9));
            case HISTORY -> span(new YearlyFiles(database).years());
            case CATALOGUE -> span(new ImportedCatalogue(database).years());
            case POPULATION -> String.join("; ", new Settlements(database).censusEditions());
            case FACILITIES -> "";
            default ->
                named.apply(files.stream()
                        .map(file -> String.valueOf(file.getFileName()).replaceFirst("^KS-META-", "")));
        };
    }

    private static String span(List<Integer> years) {
        return years.get(0) + "-" + years.get(years.size() - 1);
    }

    private boolean importGround(List<Document> documents, String digest) {
        ImportedGrid avs30 = ImportedGrid.avs30(database);
        ImportedGrid landform = ImportedGrid.landform(database);
        return importGrids(documents, digest, "AVS30", List.of(avs30, landform), () -> {
            GroundModel ground = Avs30Files.withLandform(documents, Importer::warn, Progress.NONE);
            avs30.add(ground.avs30Mps(), digest);
            landform.add(ground.landform(), digest);
            new Settlements(database).settleAgain();
            return ground.avs30Mps();
        });
    }

    private boolean importDeepGround(List<Document> documents, String digest) {
        ImportedGrid d1400 = ImportedGrid.d1400(database);
        return importGrids(documents, digest, "D1400", List.of(d1400), () -> {
            MeshRaster cells = BasinFile.read(documents, Importer::warn);
            d1400.add(cells, digest);
            return cells;
        });
    }

    /** The loader returns the cells that it stored. */
    private static boolean importGrids(
            List<Document> files, String digest, String what, List<ImportedGrid> grids, Supplier<MeshRaster> loader) {
        // Only the last import counts: an earlier one may have been overwritten since.
        if (grids.stream()
                .map(ImportedGrid::imports)
                .allMatch(all -> !all.isEmpty() && all.get(all.size() - 1).equals(digest))) {
            System.out.println("The " + what + " files are already imported");
            return false;
        }
        MeshRaster cells = loader.get();
        System.out.println("Imported " + what + " for " + cells.statistics().getCount() + " cells from " + files.size()
                + " files");
        return true;
    }

    /** The files become the default source model, or add to it. Returns whether anything changed. */
    private boolean importSources(List<Path> paths) {
        Map<String, byte[]> given = new TreeMap<>();
        for (Path path : paths) {
            if (given.put(String.valueOf(path.getFileName()), Document.of(path).bytes()) != null) {
                throw new BadInputException(path + ": another source file has the same name");
            }
        }
        ReferenceData reference = new ReferenceData(database);
        Map<String, byte[]> before = reference.sourceFiles();
        List<Document> documents = SourceFiles.afterImporting(documents(given), documents(before));
        Map<String, byte[]> files = documents.stream().collect(Collectors.toMap(Document::name, Document::bytes));
        if (before.keySet().equals(files.keySet())
                && files.keySet().stream().allMatch(name -> Arrays.equals(files.get(name), before.get(name)))) {
            System.out.println("The source model is already imported");
            return false;
        }
        SourceFiles read = SourceFiles.readAsDefault(documents);
        read.warnings().forEach(Importer::warn);
        reference.importSources(files);
        System.out.println("Imported " + read.model().sources().size() + " sources as the default model: "
                + read.model().name());
        List<String> kept = documents.stream()
                .map(Document::name)
                .filter(name -> !given.containsKey(name))
                .toList();
        if (!kept.isEmpty()) {
            System.out.println("Kept from before: " + Names.some(kept));
        }
        return true;
    }

    static List<Document> documents(Map<String, byte[]> files) {
        return files.entrySet().stream()
                .map(file -> Document.of(file.getKey(), file.getValue()))
                .toList();
    }
}
