package yure.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import yure.app.fetch.ComCat;
import yure.app.fetch.JmaSite;
import yure.app.fetch.Web;
import yure.formats.Document;
import yure.kernels.BadInputException;

/** The options of `yure shakemap` that download its inputs. They are the command's alone: a WPS input is never an address. */
final class RemoteEvent {
    static final List<Supplier<OptionSpec>> OPTIONS = List.of(
            () -> option(
                    "--usgs",
                    "Take the stations and the fault from the USGS's ComCat, by an event's id such as us6000m0xl."),
            () -> option(
                    "--jma",
                    "Take JMA's newest report of an earthquake of the last month: latest, or an event's id such as 20240101161010."));

    private RemoteEvent() {}

    private static OptionSpec option(String name, String description) {
        return OptionSpec.builder(name)
                .paramLabel("EVENT")
                .type(String.class)
                .description(description)
                .build();
    }

    /** The user's own event takes the place of ComCat's, and their own stations come first. */
    static void addTo(Map<String, Object> inputs, CommandSpec spec) throws IOException {
        String usgs = spec.findOption("--usgs").getValue();
        String jma = spec.findOption("--jma").getValue();
        if (usgs == null && jma == null) {
            return;
        }
        if (jma != null && (usgs != null || inputs.containsKey("report"))) {
            throw new BadInputException("give only one of --jma, --usgs and --report");
        }
        Web web = Web.usual(Duration.ofSeconds(30));
        if (jma != null) {
            inputs.put("report", new JmaSite(web, System.err::println).reports(jma));
            return;
        }
        Map<String, List<Document>> found = new ComCat(web, System.err::println).inputs(requireNonNull(usgs));
        inputs.putIfAbsent("event", found.get("event"));
        inputs.merge(
                "stations",
                requireNonNull(found.get("stations")),
                (own, theirs) -> Stream.concat(((List<?>) own).stream(), ((List<?>) theirs).stream())
                        .toList());
    }
}
