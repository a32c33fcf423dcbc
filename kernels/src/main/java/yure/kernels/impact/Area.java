package yure.kernels.impact;

import yure.kernels.Internal;
import yure.kernels.geometry.Position;

/**
 * A municipality, a ward of a designated city, or a prefecture.
 *
 * @param code of five digits, or two for a prefecture
 * @param romanised or ""
 */
@Internal
public record Area(String code, String name, String romanised, Position centre) {
    /** Stands for everybody outside the imported boundaries. */
    public static final String ELSEWHERE = "00000";

    public boolean isPrefecture() {
        return code.length() == 2;
    }

    public String prefectureCode() {
        return code.substring(0, 2);
    }
}
