package yure.formats;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a run's summary says beside the result itself.
 *
 * @param inputs as they were given; a file as its name and SHA-256
 * @param defaults what was used for each input that was not given
 * @param run its name in the database, if it was stored
 */
public record RunNotes(
        String version,
        String eventName,
        Optional<Instant> eventTime,
        Map<String, List<String>> inputs,
        Map<String, String> defaults,
        List<String> warnings,
        Optional<String> run) {

    public RunNotes storedAs(String name) {
        return new RunNotes(version, eventName, eventTime, inputs, defaults, warnings, Optional.of(name));
    }
}
