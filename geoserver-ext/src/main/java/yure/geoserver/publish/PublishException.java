package yure.geoserver.publish;

/** GeoServer refused a step, or does not serve what was published. The message says which, and holds no secret. */
public final class PublishException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PublishException(String message) {
        super(message);
    }
}
