package yure.formats;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a port, or a district of one, may be called, with or without 港 or "port". */
record PortNames(String name, String english) {
    private static final Pattern PORT = Pattern.compile("(?i)地区|港区?|\\bport of\\b|\\bport\\b");
    private static final Pattern ASKS_FOR_PORT = Pattern.compile("(?i)港$|\\bport\\b");

    /** The 塩釜 of 仙台塩釜港(塩釜港区) is known as a port itself. The 福島 of 岡山港(福島地区) is not. */
    private static final Pattern HARBOUR = Pattern.compile("\\(([^()]+港)地?区\\)");

    PortNames {
        name = Text.plain(name);
        english = Text.plain(english);
    }

    static Spelling stem(String text) {
        return Spelling.of(PORT.matcher(Text.plain(text)).replaceAll(""));
    }

    static boolean asksForPort(String query) {
        return ASKS_FOR_PORT.matcher(query).find();
    }

    /** Without the district. */
    Spelling port() {
        return stem(name.replaceFirst("(?<=.)[港(].*", ""));
    }

    /** Whether it is the whole name of the district, or of its port. */
    boolean isCalled(Spelling stem) {
        Stream<String> names = Stream.concat(
                Stream.of(name, english, unbracketed(name), unbracketed(english), englishPort()),
                HARBOUR.matcher(name).results().map(match -> match.group(1)));
        return !stem.loose().isEmpty()
                && Stream.concat(Stream.of(port()), names.map(PortNames::stem)).anyMatch(stem::isLike);
    }

    /** Whoever writes Sendai may mean Sendai-Shiogama, though another port is called just that. */
    boolean isPartlyCalled(Spelling stem) {
        return !stem.loose().isEmpty()
                && Stream.of(englishPort().split("-", -1)).map(PortNames::stem).anyMatch(stem::isLike);
    }

    boolean has(Spelling stem) {
        return Stream.of(name, english).anyMatch(one -> stem(one).contains(stem));
    }

    private String englishPort() {
        return unbracketed(english).replaceFirst(" \\d+$", "");
    }

    private static String unbracketed(String name) {
        return name.replaceFirst("\\(.*", "").strip();
    }
}
