package yure.app.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import yure.kernels.BadInputException;
import yure.kernels.Internal;

/** http_proxy, https_proxy, all_proxy and no_proxy, in either case, as curl reads them. Without any, Java's own settings hold. */
@Internal
public final class Proxies extends ProxySelector {
    private final Map<String, String> environment;

    private Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** For a client that follows no redirect. */
    public static HttpClient.Builder client(Map<String, String> environment) {
        // Java otherwise refuses to give a proxy its password for an https address.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(20))
                .proxy(new Proxies(environment));
    }

    /** The client passes this header to the proxy alone, and leaves it out of a tunnel. */
    public static HttpRequest.Builder request(URI address, Map<String, String> environment) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address);
        new Proxies(environment)
                .proxy(address)
                .map(URI::getUserInfo)
                .ifPresent(login -> request.header(
                        "Proxy-Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8))));
        return request;
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    private Optional<URI> proxy(URI address) {
        if (Stream.of(variable("no_proxy").orElse("").split("[,\\s]+")).anyMatch(entry -> spares(entry, address))) {
            return Optional.empty();
        }
        return variable(address.getScheme().toLowerCase(Locale.ROOT) + "_proxy")
                .or(() -> variable("all_proxy"))
                .map(Proxies::parse);
    }

    /** The value may hold a password, so no message repeats it. */
    private static URI parse(String value) {
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value);
            if (proxy.getScheme().equalsIgnoreCase("http") && proxy.getHost() != null) {
                return proxy;
            }
            throw new URISyntaxException("", "not an HTTP proxy");
        } catch (URISyntaxException e) {
            throw new BadInputException(
                    "the proxy variable must look like http://user:password@host:3128, with special characters percent-encoded");
        }
    }

    private static boolean spares(String entry, URI address) {
        String name = entry.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
        String host = address.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
        if (name.matches("\\d{1,3}(\\.\\d{1,3}){3}/([12]?\\d|3[0-2])") && host.matches("\\d{1,3}(\\.\\d{1,3}){3}")) {
            int free = 32 - Integer.parseInt(name.substring(name.indexOf('/') + 1));
            return number(host) >> free == number(name.substring(0, name.indexOf('/'))) >> free;
        }
        return entry.equals("*")
                || Stream.of(host, host + ":" + address.getPort())
                        .anyMatch(one -> one.equals(name) || one.endsWith("." + name));
    }

    private static long number(String dotted) {
        return Stream.of(dotted.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> 256 * high + low);
    }

    @Override
    public List<Proxy> select(URI address) {
        return proxy(address)
                .map(proxy -> List.of(new Proxy(
                        Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(
                                proxy.getHost(), proxy.getPort() < 0 ? 1080 : proxy.getPort()))))
                .orElseGet(() -> ProxySelector.getDefault().select(address));
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
        // There is no other proxy to try, and the request itself reports it.
    }
}
