package yure.app.fetch;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import yure.app.watch.Http;
import yure.formats.Text;
import yure.kernels.BadInputException;

/** {@code YURE_MIRROR}: a server or a folder that has each publisher's files as {@code host/path}, and takes every request. */
record Mirror(Optional<URI> server, Optional<Path> folder) {
    static final String VARIABLE = "YURE_MIRROR";

    static Mirror of(Map<String, String> environment) {
        String given = environment.getOrDefault(VARIABLE, "").strip();
        if (given.isEmpty()) {
            return new Mirror(Optional.empty(), Optional.empty());
        }
        if (given.matches("(?i)https?://.*")) {
            URI server = BadInputException.at(VARIABLE, () -> webAddress(given.replaceFirst("/*$", "/")));
            return new Mirror(Optional.of(server), Optional.empty());
        }
        Path folder = Path.of(given.replaceFirst("^file:(//)?", ""));
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    VARIABLE + " must be an http or https address, or a folder, and there is no folder " + folder);
        }
        return new Mirror(Optional.empty(), Optional.of(folder));
    }

    static URI webAddress(String text) {
        try {
            URI address = new URI(text);
            Http.requireWebAddress("the address", address);
            return address;
        } catch (URISyntaxException e) {
            throw new BadInputException(Text.quoted(text) + " is not a web address");
        }
    }

    boolean isSet() {
        return server.isPresent() || folder.isPresent();
    }

    /** Where the request for a publisher's address goes. One that is already the mirror's, as its own redirects are, stays. */
    URI route(URI address) {
        return server.filter(own -> !(own.getScheme().equals(address.getScheme())
                        && own.getRawAuthority().equals(address.getRawAuthority())))
                .map(own -> URI.create(own
                        + address.getHost()
                        + address.normalize().getRawPath()
                        + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery())))
                .orElse(address);
    }

    /** A file of a folder in this layout. A query is part of its name, as wget saves it. */
    static Path under(Path folder, URI address) {
        String query =
                address.getQuery() == null ? "" : "?" + address.getQuery().replace("/", "%2F");
        Path root = folder.toAbsolutePath().normalize();
        Path host = root.resolve(address.getHost()).normalize();
        Path file = host.resolve(Text.printable(address.getPath().replaceFirst("^/+", "") + query))
                .normalize();
        if (!file.startsWith(host) || file.equals(host) || !host.startsWith(root)) {
            throw new BadInputException(Text.quoted(address.toString()) + " is not the address of a file");
        }
        return file;
    }
}
