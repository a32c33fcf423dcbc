package yure.app.fetch;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/** A server's status and headers, and its body as it comes. The client has no limit of its own on a body that stalls. */
final class Answer implements AutoCloseable, Flow.Subscriber<List<ByteBuffer>> {
    private enum Event {
        WHOLE,
        CUT
    }

    final int status;

    private final HttpHeaders headers;
    private final Duration silence;
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

    Answer(HttpResponse<Flow.Publisher<List<ByteBuffer>>> response, Duration silence) {
        status = response.statusCode();
        headers = response.headers();
        this.silence = silence;
        response.body().subscribe(this);
    }

    /** Or "" if there is none. */
    String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    /** Of the whole file, or -1 if it is not said. */
    long size() {
        String size = status == 206 ? header("Content-Range").replaceFirst(".*/", "") : header("Content-Length");
        return size.matches("\\d{1,18}") ? Long.parseLong(size) : -1;
    }

    /** The listener hears how many bytes have come so far. */
    void copyTo(OutputStream out, long mostBytes, LongConsumer listener) throws IOException {
        WritableByteChannel channel = Channels.newChannel(out);
        long count = 0;
        for (Object event = next(); event != Event.WHOLE; event = next()) {
            if (!(event instanceof List<?> buffers)) {
                throw new Web.Passing("the download was cut");
            }
            for (Object buffer : buffers) {
                count += channel.write((ByteBuffer) buffer);
            }
            if (count > mostBytes) {
                throw new IOException("it is larger than " + (mostBytes >> 20) + " MiB");
            }
            listener.accept(count);
        }
    }

    private Object next() throws IOException {
        subscription.join().request(1);
        try {
            Object event = events.poll(silence.toMillis(), TimeUnit.MILLISECONDS);
            if (event == null) {
                throw new Web.Passing("nothing came for " + silence.toSeconds() + " s");
            }
            return event;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        events.add(buffers);
    }

    @Override
    public void onError(Throwable failure) {
        events.add(Event.CUT);
    }

    @Override
    public void onComplete() {
        events.add(Event.WHOLE);
    }

    @Override
    public void close() {
        subscription.join().cancel();
    }
}
