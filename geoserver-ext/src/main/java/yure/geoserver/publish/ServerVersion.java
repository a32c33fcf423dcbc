package yure.geoserver.publish;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether a GeoServer has the holes that its project's notice of 23 November 2026 names. */
record ServerVersion(GeoServerClient geoServer) {
    static final String PATH = "/rest/about/version.xml";
    static final String UNKNOWN =
            "GeoServer's version was not checked. Set GEOSERVER_ADMIN_PASSWORD to have it checked.";

    /** The first mended patch of each series. Earlier series have none. */
    private static final Map<String, Integer> MENDED = Map.of("2.27", 7, "2.28", 6, "3.0", 2);

    private static final Pattern IN_REPLY =
            Pattern.compile("(?s)name=\"GeoServer\">(?:(?!</resource>).)*<Version>([^<]*)<");
    private static final Pattern NUMBERS = Pattern.compile("((\\d{1,4})\\.\\d{1,4})(?:\\.(\\d{1,4}))?.*");

    Optional<String> warning() {
        Matcher reply = IN_REPLY.matcher(geoServer.get(PATH));
        String version = reply.find() ? GeoServerClient.excerpt(reply.group(1)) : "?";
        return isMended(version)
                ? Optional.empty()
                : Optional.of("GeoServer " + version
                        + " may have critical security holes. Its project says to use 2.27.7, 2.28.6, 3.0.2 or later.");
    }

    /** A snapshot does not say which patch it follows, so it counts as the first. */
    static boolean isMended(String version) {
        Matcher numbers = NUMBERS.matcher(version);
        if (!numbers.matches()) {
            return false;
        }
        Integer first = MENDED.get(numbers.group(1));
        return first == null
                ? Integer.parseInt(numbers.group(2)) >= 3
                : numbers.group(3) != null && Integer.parseInt(numbers.group(3)) >= first;
    }
}
