package yure.kernels.source;

import java.util.List;
import yure.kernels.BadInputException;

/**
 * Every source of earthquakes that a hazard calculation considers.
 *
 * @param name with its edition, as results are labelled
 * @param starter whether it rests on the bundled starter model
 */
public record SourceModel(String name, boolean starter, List<Source> sources) {
    public SourceModel {
        sources = List.copyOf(sources);
        if (sources.isEmpty()) {
            throw new BadInputException("the source model has no sources");
        }
    }
}
