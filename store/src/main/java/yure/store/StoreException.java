package yure.store;

import org.jspecify.annotations.Nullable;

/** The database failed. The message is safe to show anyone; the cause, which may hold SQL or addresses, is not. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
