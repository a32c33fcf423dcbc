package yure.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import yure.kernels.hazard.HazardSite;
import yure.kernels.hazard.Scenario;
import yure.kernels.hazard.SiteHazard;
import yure.kernels.source.Period;
import yure.kernels.source.SourceGroup;

/**
 * One site's hazard, and the questions asked of it.
 *
 * @param probability the one at which contributions are taken
 */
public record SiteReport(
        HazardSite site, Period period, SiteHazard hazard, double probability, List<Scenario> strongest) {

    Optional<HazardSite.Shaking> shaking() {
        return hazard.shakingAt(probability);
    }

    List<SiteHazard.Share> contributions() {
        return shaking().map(hazard::contributions).orElse(List.of());
    }

    static Map<SourceGroup, Double> byGroup(List<SiteHazard.Share> shares) {
        return shares.stream()
                .collect(Collectors.groupingBy(
                        share -> share.source().group(),
                        () -> new EnumMap<>(SourceGroup.class),
                        Collectors.summingDouble(SiteHazard.Share::contribution)));
    }
}
