package yure.processes.impact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import yure.formats.Document;
import yure.formats.RunNotes;
import yure.formats.base.Json;
import yure.formats.write.impact.ImpactTables;
import yure.formats.write.impact.Situation;
import yure.formats.write.impact.SituationReport;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.Parallel;
import yure.kernels.Progress;
import yure.kernels.groundmotion.Measure;
import yure.kernels.impact.Exposure;
import yure.kernels.impact.FacilityHazard;
import yure.kernels.impact.FacilityShaking;
import yure.kernels.impact.PortShaking;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.processes.base.Output;
import yure.processes.base.Results;
import yure.processes.site.LoadedData;
import yure.store.DataSet;
import yure.store.Database;
import yure.store.Harbours;
import yure.store.OverstatedRuns;
import yure.store.Run;
import yure.store.RunChoice;
import yure.store.Runs;

/** {@code hazard:Impact}: which towns, how many people, which ports and which facilities. */
@Internal
public final class ImpactProcess implements Calculation {
    private enum Language {
        JA,
        EN
    }

    private static final Input RUN = Input.literal(
                    "run",
                    "A stored shake map, observed or predicted, or a hazard map for the facilities' 30-year probabilities. main is the main shock. Default: the latest shake map.")
            .alwaysLookedUp();
    private static final Input LANGUAGE = Input.choice("language", Language.class, "Of report.html. Default: ja.");
    private static final Input STORE = Results.store(
            "Work the run's impact layers out anew. They otherwise follow each shake map and each import by themselves.");

    private static final Output MUNICIPALITIES = Output.file(
            "municipalities.csv", "Each municipality's population, intensity, people at each class or more, and rank.");
    private static final Output PREFECTURES = Output.file("prefectures.csv", "The same for prefectures.");
    private static final Output PORTS =
            Output.file("ports.csv", "The ports and districts that the map reaches, the worst first.");
    private static final Output FACILITIES = Output.file(
            "facilities.csv",
            "Each facility's shaking and its chance of having passed its threshold, in the order of inspection.");
    private static final Output REPORT = Output.file("report.html", "The situation on one A4 page.");

    private static final Declaration DECLARATION = new Declaration(
            "Impact",
            "impact",
            "影響の推計 / Impact",
            "Ranks municipalities, prefectures, ports and your own facilities under a stored map, and counts the people at each class of intensity.",
            List.of(RUN, FacilityInputs.FILES, LANGUAGE, STORE),
            List.of(
                    Output.file(
                            Results.SUMMARY,
                            "The people exposed, the first hundred of each table, and what is missing."),
                    MUNICIPALITIES,
                    PREFECTURES,
                    PORTS,
                    FACILITIES,
                    REPORT));

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        boolean storing = Results.target(inputs, host).isPresent();
        Database database =
                host.database().orElseThrow(() -> new BadInputException("there is no database, so nothing is stored"));
        Runs runs = new Runs(database);
        String name = inputs.text(RUN).orElse(Run.LATEST);
        RunChoice choice = RunChoice.parse(name, "");
        Run run = (name.matches("r\\d+-.*") ? choice.among(runs.list()) : choice.in(database, Run.Kind.SHAKEMAP))
                .orElseThrow(() -> new BadInputException("no shake map is stored"));
        if (inputs.text(RUN).isEmpty()) {
            inputs.noteDefault(RUN, run.name());
        }
        if (run.kind() == Run.Kind.HAZARD) {
            inputs.refuse("it is for a shake map", List.of(LANGUAGE, STORE));
            List<FacilityHazard> threatened = new FacilityInputs(inputs, host, database).threatened(run);
            RunNotes notes = inputs.notes(Situation.cautions(summary(runs, run)));
            if (OverstatedRuns.in(database).contains(run.name())) {
                throw new BadInputException("The hazard map " + run.name() + ": " + OverstatedRuns.WHY);
            }
            return Results.byName(List.of(
                    Document.lazy(Results.SUMMARY, () -> Situation.summary(run.name(), threatened, notes)),
                    FACILITIES.lazy(() -> ImpactTables.threatened(threatened))));
        }
        if (run.kind() != Run.Kind.SHAKEMAP) {
            throw new BadInputException(run.name() + " is neither a shake map nor a hazard map");
        }
        return ofShakeMap(inputs, host, database, run, storing);
    }

    private static Json summary(Runs runs, Run run) {
        return Json.parse(runs.file(run, Results.SUMMARY)
                .map(bytes -> new String(bytes, UTF_8))
                .orElse("{}"));
    }

    private static Map<String, Object> ofShakeMap(
            Inputs inputs, Host host, Database database, Run run, boolean storing) {
        boolean japanese = inputs.choiceOr(LANGUAGE, Language.JA) == Language.JA;
        Runs runs = new Runs(database);
        Supplier<List<PortShaking>> ports =
                Parallel.meanwhile(() -> new Harbours(database).shaken(run), "ranking ports");
        Exposure exposure = storing ? new Exposures(database).storeAnew(run) : new Exposures(database).of(run);
        List<LoadedData> data = LoadedData.in(Optional.of(database)).stream()
                .filter(one -> Set.of(DataSet.POPULATION, DataSet.BOUNDARIES, DataSet.PORTS)
                        .contains(one.set()))
                .toList();
        data.stream().filter(one -> !one.state().isLoaded()).forEach(one -> inputs.warn(one.line()));
        warnOfGaps(inputs, exposure);
        List<FacilityShaking> facilities = new FacilityInputs(inputs, host, database).shaken(run);
        Json map = summary(runs, run);
        if (!ports.get().isEmpty()
                && map.get("measures").get("pga").get("basis").text().equals("converted")) {
            inputs.warn(
                    "No station gave PGA, so that of ports and facilities is converted from other measures, and may be off by a factor of 2.");
        }
        Situation situation = new Situation(
                run.name(),
                run.title(),
                run.originTime().orElseThrow(),
                Names.of(run.status()),
                map,
                exposure,
                ports.get(),
                facilities,
                LoadedData.credits(data));
        RunNotes notes = inputs.notes(Situation.cautions(map));
        List<Document> files = new ArrayList<>(List.of(
                Document.lazy(Results.SUMMARY, () -> situation.summary(notes)),
                MUNICIPALITIES.lazy(() -> ImpactTables.areas(exposure.municipalities())),
                PREFECTURES.lazy(() -> ImpactTables.areas(exposure.prefectures())),
                PORTS.lazy(() -> ImpactTables.ports(situation.ports())),
                REPORT.lazy(() -> SituationReport.html(
                        situation,
                        box -> runs.raster(run, Measure.INTENSITY.key(), 1, box),
                        notes.warnings(),
                        japanese))));
        if (!facilities.isEmpty()) {
            files.add(FACILITIES.lazy(() -> ImpactTables.shaken(facilities)));
        }
        return Results.byName(files);
    }

    /** Where the map is damaging and the counts are not whole. */
    private static void warnOfGaps(Inputs inputs, Exposure exposure) {
        if (exposure.municipalities().stream().allMatch(one -> one.people().isEmpty())) {
            return;
        }
        List<String> uncounted =
                exposure.uncounted().stream().map(one -> one.area().name()).toList();
        if (!uncounted.isEmpty()) {
            inputs.warn("NOT COUNTED: the imported census or boundaries lack all or part of " + uncounted.size()
                    + " municipalities at 5 Lower or more, so the numbers of people may be too low: "
                    + Names.some(uncounted) + ".");
        }
        List<String> cut = exposure.damaged()
                .filter(one -> one.people()
                        .filter(known -> known.unmapped() > 0.05 * known.total())
                        .isPresent())
                .map(one -> one.area().name())
                .toList();
        if (!cut.isEmpty()) {
            inputs.warn(
                    "NOT MAPPED: many people of these municipalities at 5 Lower or more live beyond the map, and are in no class: "
                            + Names.some(cut) + ".");
        }
    }
}
