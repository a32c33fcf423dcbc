package yure.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.kernels.BadInputException;

/**
 * Where a database is and how to log in. Its text form leaves out the password.
 *
 * @param sslMode as libpq and the JDBC driver both spell it
 */
public record DatabaseAddress(String host, int port, String database, String user, String password, String sslMode) {
    private static final String FORM = "postgresql://user:password@host:5432/database";

    /** From {@code YURE_DB_URL}, in the environment or as a system property. {@code YURE_DB_PASSWORD} may complete it. */
    public static Optional<DatabaseAddress> fromEnvironment() {
        return setting("YURE_DB_URL")
                .map(url -> BadInputException.at(
                        "YURE_DB_URL",
                        () -> parse(url, setting("YURE_DB_PASSWORD").orElse(""))));
    }

    private static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getProperty(name, System.getenv(name)))
                .filter(value -> !value.isBlank());
    }

    /** A libpq URL, or a JDBC one with {@code user} and {@code password} in its query. */
    public static DatabaseAddress parse(String url, String fallbackPassword) {
        // The URL may hold a password, so no message repeats it.
        Matcher parts = Pattern.compile(
                        "(?:jdbc:)?postgres(?:ql)?://(?:([^:@/]+)(?::([^@/]*))?@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?/([^?]+)(?:\\?(.*))?")
                .matcher(url.strip());
        if (!parts.matches()
                || Pattern.compile("%(?!\\p{XDigit}{2})").matcher(url).find()) {
            throw new BadInputException("it must look like " + FORM + ", with special characters percent-encoded");
        }
        Map<String, String> settings = new HashMap<>(Map.of(
                "user",
                decode(Objects.requireNonNullElse(parts.group(1), "")),
                "password",
                parts.group(2) == null ? fallbackPassword : decode(parts.group(2)),
                "sslmode",
                "prefer"));
        for (String pair :
                parts.group(6) == null ? new String[0] : parts.group(6).split("&", -1)) {
            String[] keyAndValue = pair.split("=", 2);
            if (keyAndValue.length < 2 || settings.replace(keyAndValue[0], decode(keyAndValue[1])) == null) {
                throw new BadInputException("after the ? it may have only user, password and sslmode");
            }
        }
        String user = requireNonNull(settings.get("user"));
        if (user.isEmpty()) {
            throw new BadInputException("it names no user; it must look like " + FORM);
        }
        return new DatabaseAddress(
                parts.group(3),
                parts.group(4) == null ? 5432 : Integer.parseInt(parts.group(4)),
                decode(parts.group(5)),
                user,
                requireNonNull(settings.get("password")),
                requireNonNull(settings.get("sslmode")));
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    @Override
    public String toString() {
        return "postgresql://" + user + "@" + host + ":" + port + "/" + database;
    }
}
