package yure.processes.site;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import yure.formats.Credit;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.store.DataSet;
import yure.store.DataSets;
import yure.store.Database;

/** One kind of real data, and whether a database has it, as `doctor` and the web map show it. */
@Internal
public record LoadedData(DataSet set, String title, Credit credit, String without, DataSets.State state) {
    /** J-SHIS's ground of all Japan fills about 690 tiles. */
    private static final int NATIONAL_TILES = 600;

    private static final DataSets.State NONE = new DataSets.State(0, "", "", Optional.empty());

    /** Those that can be fetched. Of the facilities not even the number is told. */
    public static List<LoadedData> in(Optional<Database> database) {
        return Stream.of(
                        of(
                                DataSet.GROUND,
                                "表層地盤 / Surface ground",
                                Credit.JSHIS,
                                "No AVS30 is imported, so soft ground is understated."),
                        of(
                                DataSet.SOURCES,
                                "震源モデル / Source model",
                                Credit.JSHIS,
                                "No source model is imported, so hazard rests on the simplified starter model."),
                        of(
                                DataSet.DEEP_GROUND,
                                "深部地盤 / Deep ground",
                                Credit.JSHIS,
                                "No deep ground is imported, so long periods have no basin term."),
                        of(
                                DataSet.STATIONS,
                                "震度観測点 / JMA's stations",
                                Credit.JMA,
                                "No list of JMA's stations is imported, so `yure watch` can map nothing."),
                        of(
                                DataSet.HISTORY,
                                "過去の震度 / Past intensities",
                                Credit.JMA,
                                "No past intensities are imported, so stations that opened after 2017 have no term."),
                        of(
                                DataSet.CATALOGUE,
                                "地震カタログ / Catalogue",
                                Credit.JMA,
                                "No catalogue is imported, so port motion takes its rates from the source model."),
                        of(
                                DataSet.ADDRESSES,
                                "住所 / Addresses",
                                Credit.MLIT,
                                "No addresses are imported, so the search finds no street."),
                        of(
                                DataSet.POPULATION,
                                "人口 / Population",
                                Credit.ESTAT,
                                "No population is imported, so nobody is counted."),
                        of(
                                DataSet.BOUNDARIES,
                                "行政区域 / Municipal boundaries",
                                Credit.MLIT,
                                "No boundaries are imported, so a municipality is judged by its centre and its stations."),
                        of(
                                DataSet.PORTS,
                                "港湾 / Ports",
                                Credit.MLIT,
                                "MLIT's ports are not imported, so most local ports are missing."))
                .map(one -> database.map(one::in).orElse(one))
                .toList();
    }

    private static LoadedData of(DataSet set, String title, Credit credit, String without) {
        return new LoadedData(set, title, credit, without, NONE);
    }

    private LoadedData in(Database database) {
        return new LoadedData(set, title, credit, without, new DataSets(database).of(set));
    }

    /** The edition, and how much there is. */
    public String edition() {
        String edition = state.edition().isEmpty() ? "edition not on record" : state.edition();
        return switch (set) {
            case GROUND -> state.amount() < NATIONAL_TILES ? edition + ", for part of Japan" : edition;
            case HISTORY, CATALOGUE -> edition + ", " + state.amount() + " years";
            case ADDRESSES -> edition + ", " + state.amount() + " towns";
            case POPULATION -> edition + ", " + state.amount() + " people";
            case BOUNDARIES -> edition + ", " + state.amount() + " municipalities";
            case PORTS -> edition + ", " + state.amount() + " ports";
            default -> edition;
        };
    }

    public String line() {
        return state.isLoaded()
                ? title.substring(title.indexOf(" / ") + 3) + ": " + edition()
                : without + " Run `yure fetch " + Names.of(set) + "`.";
    }

    /** The bundled source model and station terms rest on J-SHIS and JMA, so those two are always in use. */
    public static Set<Credit> credits(List<LoadedData> all) {
        Set<Credit> credits = EnumSet.of(Credit.JSHIS, Credit.JMA);
        all.stream().filter(one -> one.state.isLoaded()).forEach(one -> credits.add(one.credit));
        return credits;
    }
}
