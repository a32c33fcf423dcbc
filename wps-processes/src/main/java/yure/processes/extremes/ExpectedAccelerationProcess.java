package yure.processes.extremes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import yure.formats.Document;
import yure.formats.ExpectedReport;
import yure.formats.KnownFaultFile;
import yure.formats.Ports;
import yure.formats.RunNotes;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;
import yure.kernels.Progress;
import yure.kernels.extremes.BedrockAttenuation;
import yure.kernels.extremes.CoastalSite;
import yure.kernels.extremes.DesignLife;
import yure.kernels.extremes.ExpectedAcceleration;
import yure.kernels.extremes.SiteAccelerations;
import yure.kernels.geometry.Position;
import yure.kernels.source.QuakeCatalogue;
import yure.processes.Host;
import yure.processes.base.Calculation;
import yure.processes.base.Input;
import yure.processes.base.Inputs;
import yure.processes.base.Output;
import yure.processes.base.Results;
import yure.processes.site.SiteInputs;

/** {@code hazard:ExpectedAcceleration}: bedrock acceleration by return period, from past earthquakes. */
@Internal
public final class ExpectedAccelerationProcess implements Calculation {
    private static final Input COASTAL_SITE = Input.literal(
            "coastal-site",
            "One of the 190 sites of 1984, by number. Without a catalogue, its published accelerations of 1885-1981 are used.");
    private static final Input ACCELERATIONS = Input.literal(
            "accelerations",
            "Instead of a site: its largest accelerations in Gal, separated by commas. They need catalogue-years.");
    private static final Input FAULTS = Input.file(
                    "faults",
                    "Fault planes of further earthquakes, beside the 11 of 1891-1978 that are built in.",
                    "text/csv")
            .repeatable();
    private static final Input ATTENUATION = Input.choice(
            "attenuation",
            BedrockAttenuation.class,
            "Noda and Uwabe's curves, Uwabe's equation for Tohoku, or that of the road-bridge specification. Default: noda-uwabe.");
    private static final Input RETURN_PERIOD = Input.literal("return-period", "In years. Default: 50, 75, 100 and 500.")
            .repeatable();
    private static final Input SERVICE_LIFE = Input.literal("service-life", "The structure's, in years. Default: 50.");
    private static final Input NON_FAILURE = Input.literal(
            "non-failure",
            "The probability, as a fraction, that the design acceleration is not exceeded in that time. Default: 0.5.");
    private static final Input GROUND_FACTOR = Input.literal(
            "ground-factor",
            "The ground's peak acceleration over the bedrock's, for the acting seismic coefficient. Default: 1.");

    private static final Output CURVE =
            Output.file("curve.csv", "Expected acceleration in Gal by return period, from both fits.");
    private static final Output CURVE_PLOT = CURVE.plot();
    private static final Output EARTHQUAKES =
            Output.file("earthquakes.csv", "From a catalogue: the 100 earthquakes that shook the site hardest.");

    /** From this magnitude, the note uses a fault wherever one is known. */
    private static final double FAULT_FROM_MJ = 7.4;

    private static final double NEAR_KM = 200;

    private static final Declaration DECLARATION = new Declaration(
            "ExpectedAcceleration",
            "expected-acceleration",
            "基盤の最大加速度期待値 / Expected bedrock acceleration",
            "Peak acceleration on bedrock by return period, from past earthquakes, by the Port and Harbour Research Institute's method of 1984.",
            Stream.of(
                            SiteInputs.POSITION,
                            List.of(COASTAL_SITE),
                            CatalogueInputs.DECLARED,
                            List.of(
                                    FAULTS,
                                    ATTENUATION,
                                    ACCELERATIONS,
                                    RETURN_PERIOD,
                                    SERVICE_LIFE,
                                    NON_FAILURE,
                                    GROUND_FACTOR))
                    .flatMap(List::stream)
                    .toList(),
            List.of(
                    Output.file(
                            Results.SUMMARY,
                            "Warnings, both fits, the expected and the design acceleration, importance factors, inputs and settings."),
                    CURVE,
                    CURVE_PLOT,
                    EARTHQUAKES));

    private record Fitted(String name, ExpectedAcceleration expected, List<SiteAccelerations.Shock> shocks) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Map<String, Object> run(Inputs inputs, Host host, Progress progress) {
        if (Stream.of(
                                SiteInputs.hasPosition(inputs),
                                inputs.text(COASTAL_SITE).isPresent(),
                                inputs.text(ACCELERATIONS).isPresent())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new BadInputException(
                    "give one of: a site by lon and lat, mesh or place; coastal-site; accelerations");
        }
        // A coastal site has accelerations of its own, which only a given catalogue displaces.
        boolean counted = CatalogueInputs.isGiven(inputs)
                || (SiteInputs.hasPosition(inputs)
                        && !CatalogueInputs.importedYears(host).isEmpty());
        Fitted fitted = counted ? fromCatalogue(inputs, host, progress) : fromAccelerations(inputs);
        DesignLife life =
                new DesignLife(inputs.numberOr(SERVICE_LIFE, 50), inputs.numberOr(NON_FAILURE, DesignLife.ORDINARY));
        ExpectedReport report = new ExpectedReport(
                fitted.name,
                fitted.expected,
                fitted.shocks,
                returnPeriods(inputs),
                life,
                BadInputException.requireWithin(GROUND_FACTOR.name(), inputs.numberOr(GROUND_FACTOR, 1), 0.1, 10));
        RunNotes notes = inputs.notes(warnings(report));
        return Results.byName(Stream.concat(
                        Stream.of(
                                Document.lazy(Results.SUMMARY, () -> report.summary(notes)),
                                CURVE.lazy(report::curve),
                                CURVE_PLOT.lazy(report::plot)),
                        Stream.of(EARTHQUAKES.lazy(report::earthquakes)).filter(table -> !fitted.shocks.isEmpty()))
                .toList());
    }

    private static List<Double> returnPeriods(Inputs inputs) {
        if (inputs.texts(RETURN_PERIOD).isEmpty()) {
            inputs.noteDefault(RETURN_PERIOD, "50, 75, 100 and 500");
            return ExpectedAcceleration.USUAL_YEARS.stream()
                    .map(Integer::doubleValue)
                    .toList();
        }
        return inputs.numbers(RETURN_PERIOD).stream()
                .map(years -> BadInputException.requireWithin("return-period (years)", years, 1, 10_000))
                .toList();
    }

    private static Optional<CoastalSite> coastalSite(Inputs inputs) {
        List<CoastalSite> sites = Ports.coastalSites();
        Optional<CoastalSite> site = inputs.wholeNumber(COASTAL_SITE, 1, sites.size()).stream()
                .mapToObj(number -> sites.get(number - 1))
                .findFirst();
        site.filter(one -> !one.note().isEmpty())
                .ifPresent(one -> inputs.warn("Of coastal site " + one.number() + ": " + one.note() + "."));
        return site;
    }

    private static Fitted fromAccelerations(Inputs inputs) {
        if (SiteInputs.hasPosition(inputs)) {
            throw new BadInputException("a site needs a catalogue; without one, give coastal-site or accelerations");
        }
        inputs.refuse("it needs a catalogue", List.of(FAULTS, ATTENUATION));
        Optional<CoastalSite> site = coastalSite(inputs);
        CatalogueInputs.refuseWithoutFiles(inputs, site.isEmpty());
        if (site.isPresent()) {
            inputs.warn("The published accelerations end in 1981, so later earthquakes are not counted.");
            return new Fitted(
                    site.get().number() + " " + site.get().name(), site.get().expected(), List.of());
        }
        List<Double> gals = inputs.numbers(ACCELERATIONS);
        if (gals.size() > ExpectedAcceleration.FITTED) {
            inputs.warn("Only the 20 largest of the " + gals.size() + " accelerations are fitted.");
        }
        return new Fitted(
                "The given accelerations",
                ExpectedAcceleration.of(
                        gals, inputs.number(CatalogueInputs.YEARS).orElseThrow(CatalogueInputs.YEARS::missing)),
                List.of());
    }

    private static Fitted fromCatalogue(Inputs inputs, Host host, Progress progress) {
        inputs.refuse("the catalogue gives them", List.of(ACCELERATIONS));
        Map.Entry<String, Position> site = coastalSite(inputs)
                .map(one -> Map.entry(one.number() + " " + one.name(), one.position()))
                .orElseGet(() -> SiteInputs.position(inputs));
        BedrockAttenuation attenuation = inputs.choiceOr(ATTENUATION, BedrockAttenuation.NODA_UWABE);
        QuakeCatalogue catalogue = CatalogueInputs.read(inputs, host, progress);
        SiteAccelerations found = SiteAccelerations.at(
                site.getValue(),
                catalogue,
                KnownFaultFile.withBundled(inputs.files(FAULTS), inputs::warn),
                attenuation);
        if (attenuation == BedrockAttenuation.NODA_UWABE) {
            inputs.warn(
                    "Noda and Uwabe's curves are a fit to the 1984 results, which supports M 6.1 to 8.0 and 165 km, but below M 6.8 only 25 km.");
        }
        warnOfGaps(inputs, catalogue, site.getValue(), found);
        return new Fitted(
                site.getKey(),
                ExpectedAcceleration.of(
                        found.shocks().stream()
                                .map(SiteAccelerations.Shock::gal)
                                .toList(),
                        catalogue.years()),
                found.shocks());
    }

    private static void warnOfGaps(Inputs inputs, QuakeCatalogue catalogue, Position site, SiteAccelerations found) {
        if (!catalogue.surrounds(site, NEAR_KM)) {
            inputs.warn(
                    "The catalogue's epicentres do not reach 200 km all round the site. If it was cut to an area, the result is too low.");
        }
        long withoutDepth = CatalogueInputs.withoutDepth(catalogue, SiteAccelerations.LEAST_MJ);
        if (withoutDepth > 0) {
            inputs.warn(
                    withoutDepth + " earthquakes have no depth, and are taken at 0 km, which errs on the high side.");
        }
        List<String> spheres = found.shocks().stream()
                .limit(ExpectedAcceleration.FITTED)
                .filter(shock -> shock.mj() >= FAULT_FROM_MJ && shock.fault().isEmpty())
                .map(shock -> shock.quake().timeJst().toLocalDate() + " (M " + shock.mj() + ")")
                .toList();
        if (!spheres.isEmpty()) {
            inputs.warn(
                    "These great earthquakes have no fault, and are taken as spheres round their hypocentres; give faults to place them better: "
                            + Names.some(spheres) + ".");
        }
        if (!found.missingFaults().isEmpty()) {
            inputs.warn("These faults match no earthquake of the catalogue, and are not counted: "
                    + Names.some(found.missingFaults().stream()
                            .map(fault -> fault.dateJst() + " " + fault.name())
                            .toList())
                    + ".");
        }
    }

    private static List<String> warnings(ExpectedReport report) {
        ExpectedAcceleration expected = report.expected();
        List<String> warnings = new ArrayList<>();
        if (expected.gals().size() < ExpectedAcceleration.FITTED) {
            warnings.add("There are only " + expected.gals().size() + " accelerations, where the method fits 20.");
        }
        Stream.concat(report.returnPeriods().stream(), Stream.of(report.life().returnPeriodYears()))
                .distinct()
                .forEach(years -> {
                    OptionalDouble gal = expected.extreme().gal(years);
                    if (gal.isEmpty()) {
                        warnings.add("The extreme-value fit gives nothing for as short a period as " + Math.round(years)
                                + " years.");
                    } else if (gal.getAsDouble() > BedrockAttenuation.MOST_GAL) {
                        warnings.add("At " + Math.round(years)
                                + " years the fit runs past the 400 Gal that the method allows any one earthquake.");
                    }
                });
        return warnings;
    }
}
