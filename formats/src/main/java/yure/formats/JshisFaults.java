package yure.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import yure.kernels.BadInputException;
import yure.kernels.Names;
import yure.kernels.geometry.FaultPlane;
import yure.kernels.source.Magnitudes;
import yure.kernels.source.Occurrence;
import yure.kernels.source.Rupture;
import yure.kernels.source.Source;
import yure.kernels.source.Surface;

/** J-SHIS's identified earthquakes: the shapes of TYPE1, TYPE2, TYPE3 and EQTHR files, joined to their activity. */
final class JshisFaults {
    private final JshisModel model;
    private final Map<String, JshisActivity> activities = new LinkedHashMap<>();
    private final Set<String> placed = new HashSet<>();
    private final List<String> withoutActivity = new ArrayList<>();
    private final List<String> disagreeing = new ArrayList<>();

    JshisFaults(JshisModel model) {
        this.model = model;
    }

    void readActivity(JshisRows rows) {
        double epochYear = rows.epochYear();
        while (rows.hasNext()) {
            JshisActivity.read(rows.advance(), epochYear)
                    .ifPresent(activity -> activities.put(activity.code(), activity));
        }
    }

    /** TYPE1 or TYPE2. Its ruptures are sources of their own, or else the patterns of the one source it is named after. */
    void readShapes(JshisRows rows, boolean points) {
        String fileCode = rows.advance().text(0);
        record Listed(String code, String name, double magnitude, Surface surface, double depthKm) {}
        List<Listed> listed = rows.several(rows.count(1), () -> {
            String code = rows.text(0);
            double magnitude = rows.number(1);
            String name = rows.text(points ? 4 : 3);
            if (points) {
                double depthKm = rows.number(2);
                return new Listed(
                        code,
                        name,
                        magnitude,
                        Surface.points(rows.several(rows.count(3), () -> rows.point(5))),
                        depthKm);
            }
            List<FaultPlane> planes = planes(rows, rows.count(2));
            return new Listed(code, name, magnitude, Surface.planes(planes), Surface.middleDepthOfPlanesKm(planes));
        });
        String whole = JshisFamily.suffix(fileCode);
        if (!activities.containsKey(whole) && listed.stream().noneMatch(one -> activities.containsKey(one.code))) {
            listed.forEach(one -> withoutActivity.add(one.code));
            return;
        }
        JshisFamily family = model.family(
                Stream.concat(Stream.of(fileCode), listed.stream().map(Listed::code))
                        .toList(),
                Optional.empty());
        Map<String, Rupture> ruptures = new LinkedHashMap<>();
        listed.forEach(one -> ruptures.put(
                one.code, new Rupture(one.name, one.surface, Magnitudes.of(family.mw(one.magnitude)), one.depthKm)));
        if (activities.containsKey(whole) && !ruptures.containsKey(whole)) {
            add(whole, family, model.patterns(whole, ruptures), false);
            return;
        }
        // The Kuril segments are marked as ordinary, although they too share their earthquakes with a joint rupture.
        boolean joined = points
                && ruptures.keySet().stream()
                        .map(activities::get)
                        .anyMatch(activity -> activity != null && activity.isJoint());
        ruptures.forEach((code, rupture) -> add(code, family, List.of(new Source.Alternative(1, rupture)), joined));
    }

    /** TYPE3: any one of a list of rectangles. */
    void readFloating(JshisRows rows) {
        String code = rows.advance().text(0);
        JshisFamily family = model.family(List.of(code), Optional.empty());
        int repeats = (int) BadInputException.requireWithin("the number of successive events", rows.count(3), 1, 10);
        List<Source.Alternative> alternatives = JshisRectangles.read(rows, family, false);
        double sum =
                alternatives.stream().mapToDouble(Source.Alternative::weight).sum();
        add(
                JshisFamily.suffix(code),
                family,
                alternatives.stream()
                        .map(one -> new Source.Alternative(
                                one.weight() / sum,
                                Collections.nCopies(repeats, one.ruptures().get(0))))
                        .toList(),
                false);
    }

    /** EQTHR: smaller earthquakes of the major faults, which leave no trace at the surface. They take the whole fault. */
    void readSmallerEvents(JshisRows rows) {
        JshisFamily family = model.family(List.of(rows.advance().text(0)), Optional.empty());
        int announced = rows.count(1);
        int found = 0;
        // The count cannot be relied on: the 2017 file, as passed around, announces more faults than it has.
        for (; rows.hasNext(); found++) {
            String id = rows.advance().text(0) + "_EQTHR";
            String name = rows.text(6) + ", smaller earthquakes";
            Occurrence occurrence = new Occurrence.Poisson(1 / rows.number(1));
            Magnitudes magnitudes = Magnitudes.gutenbergRichter(
                    rows.number(4),
                    Math.abs(rows.number(2)),
                    Math.abs(rows.number(3)),
                    0.1,
                    rows.number(2) < 0 ? Magnitudes.Scale.MW : family.scale());
            List<FaultPlane> planes = planes(rows, rows.count(5));
            model.add(new Source(
                    id,
                    name,
                    family.group(),
                    false,
                    family.regime(0),
                    occurrence,
                    List.of(new Source.Alternative(
                            1,
                            new Rupture(
                                    "", Surface.planes(planes), magnitudes, Surface.middleDepthOfPlanesKm(planes))))));
        }
        if (found != announced) {
            model.warnings.accept("The EQTHR file announces " + announced + " faults, but has " + found + ".");
        }
    }

    private static List<FaultPlane> planes(JshisRows rows, int count) {
        return rows.several(
                count,
                () -> FaultPlane.rectangle(
                        rows.point(5), rows.number(6), rows.number(7), rows.number(8), rows.number(9)));
    }

    private void add(String code, JshisFamily family, List<Source.Alternative> alternatives, boolean joined) {
        JshisActivity activity = activities.get(code);
        if (activity == null) {
            withoutActivity.add(code);
            return;
        }
        placed.add(code);
        boolean shares = activity.isSegment() || (joined && !activity.isJoint());
        double share = shares ? activity.shareAlone() : 1;
        double computed = activity.computedIn30Years();
        if (!shares && Math.abs(computed - activity.in30Years()) > 0.05 * activity.in30Years() + 1e-4) {
            disagreeing.add(
                    code + " (" + Csv.number(computed, 2) + " against " + Csv.number(activity.in30Years(), 2) + ")");
        }
        model.add(new Source(
                code,
                activity.name(),
                family.group(),
                true,
                family.regime(0),
                activity.occurrence(),
                alternatives.stream()
                        .map(one -> new Source.Alternative(share * one.weight(), one.ruptures()))
                        .toList()));
    }

    void report() {
        withoutActivity.forEach(code -> model.notUsed("source " + code, "it has a shape but no activity"));
        activities.keySet().stream()
                .filter(code -> !placed.contains(code))
                .forEach(code -> model.notUsed("source " + code, "it has activity but no shape"));
        if (!disagreeing.isEmpty()) {
            model.warnings.accept(
                    "The 30-year probability that follows from a source's parameters is used, and differs from the one J-SHIS lists for: "
                            + Names.some(disagreeing) + ".");
        }
    }
}
