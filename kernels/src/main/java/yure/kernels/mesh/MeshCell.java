package yure.kernels.mesh;

import yure.kernels.BadInputException;
import yure.kernels.geometry.Position;

/**
 * One cell of the JIS X 0410 quarter mesh, counted from the Greenwich meridian and the equator. A cell owns its west
 * and south edges.
 */
public record MeshCell(int column, int row) {
    public static final int COLUMNS_PER_DEGREE = 320;
    public static final int ROWS_PER_DEGREE = 480;

    /** Cells along one side of a first (80 km), second (10 km) and third (1 km) mesh. */
    private static final int FIRST = 320;

    private static final int SECOND = 40;
    private static final int THIRD = 4;

    public static MeshCell containing(Position position) {
        return new MeshCell(index(position.lonDeg(), COLUMNS_PER_DEGREE), index(position.latDeg(), ROWS_PER_DEGREE));
    }

    /** The product may round across an edge, so the answer is checked against the edges themselves. */
    static int index(double degrees, int perDegree) {
        int index = (int) Math.floor(degrees * perDegree);
        if ((double) (index + 1) / perDegree <= degrees) {
            return index + 1;
        }
        return (double) index / perDegree > degrees ? index - 1 : index;
    }

    public static MeshCell ofCode(String code) {
        if (!isCode(code)) {
            throw new BadInputException("'" + code + "' is not a 10-digit code of the 250 m mesh");
        }
        int half = digit(code, 8) - 1;
        int quarter = digit(code, 9) - 1;
        int firstRow = 10 * digit(code, 0) + digit(code, 1);
        int firstColumn = 100 + 10 * digit(code, 2) + digit(code, 3);
        return new MeshCell(
                firstColumn * FIRST + digit(code, 5) * SECOND + digit(code, 7) * THIRD + half % 2 * 2 + quarter % 2,
                firstRow * FIRST + digit(code, 4) * SECOND + digit(code, 6) * THIRD + half / 2 * 2 + quarter / 2);
    }

    private static boolean isCode(String code) {
        boolean valid = code.length() == 10;
        for (int i = 0; valid && i < 10; i++) {
            int digit = digit(code, i);
            valid = i >= 8 ? digit >= 1 && digit <= 4 : digit >= 0 && digit <= (i == 4 || i == 5 ? 7 : 9);
        }
        return valid;
    }

    private static int digit(String code, int at) {
        return code.charAt(at) - '0';
    }

    /** The 10-digit code, for a cell in or near Japan. */
    public String code() {
        long code = row / FIRST * 100L + column / FIRST - 100;
        code = code * 100 + row % FIRST / SECOND * 10L + column % FIRST / SECOND;
        code = code * 100 + row % SECOND / THIRD * 10L + column % SECOND / THIRD;
        code = code * 10 + 1 + row % THIRD / 2 * 2L + column % THIRD / 2;
        return Long.toString(code * 10 + 1 + row % 2 * 2L + column % 2);
    }

    public Position southWest() {
        return new Position((double) column / COLUMNS_PER_DEGREE, (double) row / ROWS_PER_DEGREE);
    }

    public Position centre() {
        return new Position((column + 0.5) / COLUMNS_PER_DEGREE, (row + 0.5) / ROWS_PER_DEGREE);
    }

    /** Returns the centre of the cell with this code of 10 digits, of 9 for the 500 m mesh, or of 8 for the 1 km mesh. */
    public static Position centreOf(String code) {
        if (!code.matches("\\d{8,10}")) {
            throw new BadInputException("'" + code + "' is not a mesh code of 8, 9 or 10 digits");
        }
        if (code.length() == 10) {
            return ofCode(code).centre();
        }
        // The centre of a larger cell is the corner of the quarter that lies north-east of it.
        boolean isHalf = code.length() == 9;
        String quarter = code + (isHalf ? "4" : "41");
        if (!isCode(quarter)) {
            throw new BadInputException("'" + code + "' is not a code of the " + (isHalf ? "500 m" : "1 km")
                    + " mesh: its fifth and sixth digits must be 0 to 7" + (isHalf ? ", and its ninth 1 to 4" : ""));
        }
        return ofCode(quarter).southWest();
    }
}
