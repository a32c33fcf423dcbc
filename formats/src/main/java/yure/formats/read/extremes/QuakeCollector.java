package yure.formats.read.extremes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.source.Quake;

/** Gathers the earthquakes of catalogue files, and counts whatever had to be left out or assumed. */
@Internal
public final class QuakeCollector {
    static final String NO_MAGNITUDE = "left out, having no magnitude or no position";
    static final String NOT_MJ =
            "whose magnitude is not JMA's (it is Mw, mb or Ms) and is used as it stands; mb in particular runs low";

    private static final int MOST_QUAKES = 2_000_000;

    /** No method here uses smaller ones, and JMA's full catalogue has millions. */
    private static final double LEAST_MJ = 4.5;

    public final List<Quake> quakes = new ArrayList<>();
    public final SortedSet<Integer> years = new TreeSet<>();
    public final Map<String, Integer> notes = new LinkedHashMap<>();

    void add(Quake quake, boolean isMj) {
        years.add(quake.timeJst().getYear());
        if (quake.mj() >= LEAST_MJ) {
            BadInputException.requireWithin("the number of earthquakes", quakes.size(), 0, MOST_QUAKES);
            quakes.add(quake);
            if (!isMj) {
                note(NOT_MJ);
            }
        }
    }

    void note(String what) {
        notes.merge(what, 1, Integer::sum);
    }
}
