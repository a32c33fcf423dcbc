package yure.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import yure.kernels.BadInputException;
import yure.kernels.Internal;
import yure.kernels.Names;

/**
 * Which run a request wants. Both hosts, and every layer, choose by this one rule: a named run wins; otherwise it is
 * the most recently stored current run whose earthquake falls in the period. Hazard maps have no time, and ignore it.
 */
public record RunChoice(String name, Instant from, Instant to) {
    /** Origin times are stored to the second. */
    public RunChoice {
        from = from.truncatedTo(ChronoUnit.SECONDS);
    }

    /** From the RUN and TIME of a request, either of which may be "". TIME is an instant, a UTC day or from/to. */
    public static RunChoice parse(String run, String time) {
        String name = run.isEmpty() ? Run.LATEST : run;
        if (time.isEmpty() || time.equalsIgnoreCase("current")) {
            return new RunChoice(name, Instant.MIN, Instant.MAX);
        }
        String[] ends = time.split("/", 2);
        return new RunChoice(name, instant(ends[0], "T00:00:00Z"), instant(ends[ends.length - 1], "T23:59:59Z"));
    }

    private static Instant instant(String text, String ifOnlyADay) {
        try {
            // An unescaped + in a query arrives as a space.
            return OffsetDateTime.parse(text.contains("T") ? text.replace(' ', '+') : text + ifOnlyADay)
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new BadInputException("TIME must look like 2011-03-11T05:46:24Z, 2011-03-11 or from/to");
        }
    }

    /** As {@link #among} the stored runs of a kind, but it also knows {@code main}, which wins over a time as a name does. */
    @Internal
    public Optional<Run> in(Database database, Run.Kind kind) {
        Runs runs = new Runs(database);
        if (!name.equals(Run.MAIN)) {
            return among(runs.list(kind));
        }
        return database
                .transaction(
                        "list the runs",
                        sql -> sql.list(
                                "SELECT run FROM yure.main_run WHERE kind = ?",
                                row -> row.getString(1),
                                Names.of(kind)))
                .stream()
                .findFirst()
                .flatMap(main -> new RunChoice(main, from, to).among(runs.list(kind)));
    }

    /** Empty only if no run was named and there is none yet. Runs must be newest first. */
    public Optional<Run> among(List<Run> runs) {
        boolean named = !name.equals(Run.LATEST);
        Optional<Run> found = runs.stream()
                .filter(run -> named
                        ? run.name().equals(name)
                        : run.isCurrent()
                                && run.originTime()
                                        .map(time -> !time.isBefore(from) && !time.isAfter(to))
                                        .orElse(true))
                .findFirst();
        if (found.isEmpty() && (named || runs.stream().anyMatch(Run::isCurrent))) {
            throw named ? noSuchRun(name) : new BadInputException("No run is of an earthquake at that TIME");
        }
        return found;
    }

    static BadInputException noSuchRun(String name) {
        return new BadInputException("There is no run named " + name.replaceAll("[^\\w-]", "?") + " to serve this");
    }
}
