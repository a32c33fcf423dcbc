package yure.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import yure.formats.Text;
import yure.kernels.BadInputException;
import yure.processes.Host;
import yure.store.Database;

/** WPS 1.0.0 over the process factory, with GeoServer's additions for asking after a job and dismissing it. */
final class WpsFront implements AutoCloseable {
    private static final Duration RESULTS_KEPT = Duration.ofMinutes(30);

    /** The processes make their own jobs queue. */
    private final ExecutorService workers = Executors.newCachedThreadPool();

    private final Map<String, Job> jobs = new ConcurrentHashMap<>();
    private final Database database;
    private final byte[] writerLogin;
    private final Scratch scratch;

    WpsFront(Database database, String writerPassword, Scratch scratch) {
        this.database = database;
        this.scratch = scratch;
        writerLogin = ("Basic "
                        + Base64.getEncoder().encodeToString((LocalHost.WRITER + ":" + writerPassword).getBytes(UTF_8)))
                .getBytes(UTF_8);
    }

    void handle(OwsRequest request, Reply reply) throws IOException {
        boolean writer = MessageDigest.isEqual(writerLogin, request.authorization.getBytes(UTF_8));
        if (!writer && !request.authorization.isEmpty()) {
            reply.header("WWW-Authenticate", "Basic realm=\"Yure\"");
            reply.exception(401, "The user or password is wrong");
            return;
        }
        forgetOldJobs();
        switch (request.operation()) {
            case "getcapabilities" -> reply.send(200, Reply.XML, WpsXml.capabilities(request.serviceUrl));
            case "describeprocess" -> reply.send(200, Reply.XML, WpsXml.descriptions(processes(request)));
            case "execute" -> execute(request, Host.of(Optional.of(database), writer), reply);
            case "getexecutionstatus" -> status(job(request, writer), request, reply);
            case "getexecutionresult" -> result(job(request, writer), request.get("OUTPUTID"), reply);
            case "dismiss" -> {
                Job job = job(request, writer);
                jobs.remove(job.id);
                job.discard();
                reply.send(
                        200,
                        Reply.XML,
                        WpsXml.response(job, new Job.Failed("The job was dismissed"), request.serviceUrl));
            }
            default -> throw new BadInputException("Unknown WPS request " + Text.quoted(request.operation()));
        }
    }

    private static List<Name> processes(OwsRequest request) {
        String identifiers = request.xml.map(ExecuteRequest::identifier).orElse(request.get("IDENTIFIER"));
        return identifiers.equalsIgnoreCase("all")
                ? List.copyOf(WpsXml.PROCESSES.getNames())
                : Stream.of(identifiers.split(",", -1))
                        .map(ExecuteRequest::process)
                        .toList();
    }

    private void execute(OwsRequest request, Host host, Reply reply) throws IOException {
        List<Path> spooled = new ArrayList<>();
        ExecuteRequest execute = ExecuteRequest.of(request).onDisk(scratch, spooled);
        request.close();
        Job job = new Job(execute, host.maySeeFacilities());
        jobs.put(job.id, job);
        workers.execute(() -> {
            job.run(execute, host, scratch);
            spooled.forEach(Scratch::delete);
        });
        if (!execute.async()) {
            job.finished.join();
        }
        if (execute.raw() && job.state() instanceof Job.Succeeded) {
            result(job, execute.outputs().keySet().iterator().next(), reply);
        } else {
            status(job, request, reply);
        }
    }

    private static void status(Job job, OwsRequest request, Reply reply) throws IOException {
        reply.send(200, Reply.XML, WpsXml.response(job, job.state(), request.serviceUrl));
    }

    private static void result(Job job, String output, Reply reply) throws IOException {
        List<Job.Result> results = job.state() instanceof Job.Succeeded succeeded ? succeeded.results() : List.of();
        Job.Result result = results.stream()
                .filter(candidate -> candidate.name().equals(output))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The job has no output " + Text.quoted(output)));
        reply.header("Content-Type", result.mediaType().isEmpty() ? "text/plain" : result.mediaType());
        Files.copy(result.file(), reply.begin(200));
    }

    private Job job(OwsRequest request, boolean writer) {
        Job job = jobs.get(request.get("EXECUTIONID"));
        if (job == null || (job.confidential && !writer)) {
            throw new BadInputException("Unknown execution id " + Text.quoted(request.get("EXECUTIONID"))
                    + ". It may have expired or been dismissed.");
        }
        return job;
    }

    private void forgetOldJobs() {
        Instant oldest = Instant.now().minus(RESULTS_KEPT);
        for (Job job : List.copyOf(jobs.values())) {
            if (job.finished.getNow(Instant.MAX).isBefore(oldest)) {
                jobs.remove(job.id);
                job.discard();
            }
        }
    }

    @Override
    public void close() {
        jobs.values().forEach(Job::discard);
        workers.shutdown();
    }
}
