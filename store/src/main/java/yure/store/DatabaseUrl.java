package yure.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import yure.kernels.BadInputException;

/**
 * Reads a database URL as libpq, the JDBC driver or Prisma spells it, into libpq's terms. The URL may hold a password,
 * so no message repeats a value from it.
 */
final class DatabaseUrl {
    private static final String FORM = "postgresql://user:password@host:5432/database";

    /** The login runs to the last @, because Azure's users are named user@server. */
    private static final Pattern URL = Pattern.compile("(?<jdbc>jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:/]+)(?::(?<password>[^/]*))?@)?"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:]+])(?::(?<port>\\d{1,5}))?"
            + "/(?<database>[^?]+)(?:\\?(?<query>.*))?");

    /** Weakest first. */
    private static final List<String> SSL_MODES =
            List.of("disable", "allow", "prefer", "require", "verify-ca", "verify-full");

    private static final List<String> WISHES = List.of("disable", "prefer", "require");

    private static final Map<String, String> JDBC_NAMES = Map.of(
            "channelbinding", "channel_binding",
            "connecttimeout", "connect_timeout",
            "applicationname", "application_name");

    private static final Map<String, String> JDBC_SERVER_TYPES = Map.ofEntries(
            entry("any", "any"),
            entry("primary", "read-write"),
            entry("master", "read-write"),
            entry("secondary", "read-only"),
            entry("prefersecondary", "any"),
            entry("preferprimary", "any"));

    /** They tune another client's pool or sockets, or name a schema. None bears on security. */
    private static final Set<String> IGNORED = Set.of(
            "schema",
            "currentschema",
            "connection_limit",
            "pool_timeout",
            "socket_timeout",
            "sockettimeout",
            "logintimeout",
            "statement_cache_size",
            "keepalives",
            "keepalives_idle",
            "keepalives_interval",
            "keepalives_count",
            "tcpkeepalive",
            "sslnegotiation",
            "uselibpqcompat",
            "supa",
            "workaround");

    private final boolean jdbc;
    private final Map<String, String> settings = new TreeMap<>();

    /** Settings that cannot be met below some sslmode, and that mode. */
    private final Map<String, String> leastModes = new TreeMap<>();

    private final Map<String, String> login = new HashMap<>();
    private String unstatedMode = "prefer";
    private boolean unverified;

    private DatabaseUrl(boolean jdbc) {
        this.jdbc = jdbc;
    }

    static DatabaseAddress parse(String url, String fallbackPassword) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()
                || Pattern.compile("%(?!\\p{XDigit}{2})|%00").matcher(url).find()) {
            throw new BadInputException(
                    "it must look like " + FORM + ", with one host, and special characters percent-encoded");
        }
        DatabaseUrl read = new DatabaseUrl(parts.group("jdbc") != null);
        for (String pair : requireNonNullElse(parts.group("query"), "").split("&", -1)) {
            String[] nameAndValue = pair.split("=", 2);
            if (nameAndValue.length == 2 && nameAndValue[0].matches("[\\w.-]+")) {
                read.take(nameAndValue[0], nameAndValue[1]);
            } else if (!pair.isEmpty()) {
                // Perhaps the rest of a password with an & in it.
                throw new BadInputException(
                        "after the ? it must have name=value pairs, with special characters percent-encoded");
            }
        }
        String user = read.login.getOrDefault("user", decode(requireNonNullElse(parts.group("user"), "")));
        if (user.isEmpty()) {
            throw new BadInputException("it names no user; it must look like " + FORM);
        }
        if (read.settings.containsKey("sslcert") != read.settings.containsKey("sslkey")) {
            throw new BadInputException("sslcert and sslkey go together. "
                    + "If sslcert is the server's authority, as it is to Prisma, call it sslrootcert");
        }
        String sslMode = read.sslMode();
        read.settings.remove("sslmode");
        return new DatabaseAddress(
                parts.group("host"),
                Integer.parseInt(requireNonNullElse(parts.group("port"), "5432")),
                decode(parts.group("database")),
                user,
                read.login.getOrDefault(
                        "password",
                        parts.group("password") == null ? fallbackPassword : decode(parts.group("password"))),
                sslMode,
                read.settings);
    }

    private void take(String written, String encoded) {
        String lowerCase = written.toLowerCase(Locale.ROOT);
        String name = JDBC_NAMES.getOrDefault(lowerCase, lowerCase);
        String value = decode(encoded);
        switch (name) {
            case "user", "password" -> login.put(name, value);
            case "sslmode" ->
                set(name, value.equals("no-verify") ? "require" : oneOf(written, value.replace('_', '-'), SSL_MODES));
            case "ssl" -> ssl(oneOf(written, value, List.of("true", "false", "require", "1", "0")));
            case "sslaccept" -> {
                if (oneOf(written, value, List.of("strict", "accept_invalid_certs"))
                        .equals("strict")) {
                    leastModes.put(name, "verify-full");
                }
            }
            case "sslfactory" -> sslFactory(value);
            case "sslrootcert" -> rootCertificate(value.equals("system") ? value : file(written, value));
            case "sslcert", "sslkey" -> {
                set(name, file(written, value));
                leastModes.put(name, "require");
            }
            case "channel_binding" -> {
                if (set(name, oneOf(written, value, WISHES)).equals("require")) {
                    leastModes.put(written, "require");
                }
            }
            case "gssencmode" -> set(name, oneOf(written, value, WISHES));
            case "connect_timeout" -> {
                if (!value.matches("\\d{1,6}")) {
                    throw new BadInputException(written + " must be a whole number of seconds");
                }
                set(name, value);
            }
            // To the JDBC driver a + is a space, and to libpq it is not.
            case "application_name", "options" -> set(name, jdbc ? URLDecoder.decode(encoded, UTF_8) : value);
            case "target_session_attrs" ->
                set(
                        name,
                        oneOf(
                                written,
                                value,
                                List.of("any", "read-write", "read-only", "primary", "standby", "prefer-standby")));
            case "targetservertype" -> {
                List<String> types =
                        JDBC_SERVER_TYPES.keySet().stream().sorted().toList();
                set("target_session_attrs", JDBC_SERVER_TYPES.getOrDefault(oneOf(written, value, types), "any"));
            }
            case "pgbouncer" -> set(name, oneOf(written, value, List.of("true", "false")));
            case "preparethreshold" -> {
                if (value.equals("0")) {
                    set("pgbouncer", "true");
                }
            }
            case "host", "socketfactory", "cloudsqlinstance" ->
                throw new BadInputException(written + " is not supported: Yure connects over TCP, to the host before "
                        + "the ?. For Cloud SQL, give the address of the instance or of its Auth Proxy");
            default -> {
                if (!IGNORED.contains(name)) {
                    throw new BadInputException(
                            "the setting " + written + " is not supported. docs/machines.md lists those that are");
                }
            }
        }
    }

    private void ssl(String value) {
        if (value.equals("false") || value.equals("0")) {
            unstatedMode = "disable";
        } else {
            leastModes.put("ssl", "require");
            // The JDBC driver takes ssl=true to mean that the server is verified, and libpq does not.
            unstatedMode = jdbc && value.equals("true") ? "verify-full" : "require";
        }
    }

    private void sslFactory(String className) {
        switch (className) {
            case "org.postgresql.ssl.DefaultJavaSSLFactory" -> rootCertificate("system");
            case "org.postgresql.ssl.NonValidatingFactory" -> unverified = true;
            case "org.postgresql.ssl.LibPQFactory" -> {}
            default ->
                throw new BadInputException("sslfactory must be org.postgresql.ssl's DefaultJavaSSLFactory, "
                        + "NonValidatingFactory or LibPQFactory");
        }
    }

    private void rootCertificate(String file) {
        set("sslrootcert", file);
        // Anyone can get a certificate from a public authority, so only the name in it proves anything.
        leastModes.put("sslrootcert", file.equals("system") ? "verify-full" : "verify-ca");
    }

    /** The drivers differ in what they skip under a weak mode, so it is raised until neither skips a setting. */
    private String sslMode() {
        String mode = settings.getOrDefault(
                "sslmode", unverified && unstatedMode.equals("verify-full") ? "require" : unstatedMode);
        for (Map.Entry<String, String> least : leastModes.entrySet()) {
            if (mode.equals("disable")) {
                throw new BadInputException(least.getKey() + " needs TLS, which the URL also turns off");
            }
            mode = SSL_MODES.get(Math.max(SSL_MODES.indexOf(mode), SSL_MODES.indexOf(least.getValue())));
        }
        return mode;
    }

    private String set(String name, String value) {
        if (!settings.computeIfAbsent(name, absent -> value).equals(value)) {
            throw new BadInputException(name + " is given twice, with different values");
        }
        return value;
    }

    private static String oneOf(String name, String value, List<String> choices) {
        String choice = value.toLowerCase(Locale.ROOT);
        if (!choices.contains(choice)) {
            throw new BadInputException(name + " must be one of " + String.join(", ", choices));
        }
        return choice;
    }

    /** In full, because GeoServer runs in another folder. */
    private static String file(String name, String value) {
        if (value.isEmpty()) {
            throw new BadInputException(name + " must name a file");
        }
        return Path.of(value).toAbsolutePath().toString();
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
