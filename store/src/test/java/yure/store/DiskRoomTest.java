package yure.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import yure.kernels.mesh.MeshRaster;
import yure.kernels.mesh.MeshTile;

class DiskRoomTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() {
        System.clearProperty("YURE_DB_FOLDER");
    }

    @Test
    void aRunLargerThanTheDiskIsRefused() throws IOException {
        System.setProperty("YURE_DB_FOLDER", folder.toString());
        DiskRoom.require(List.of());
        float[] values = new float[MeshTile.SIZE * MeshTile.SIZE];
        Map<MeshTile, float[]> tiles =
                IntStream.range(0, 1000).boxed().collect(Collectors.toMap(x -> new MeshTile(x, 0), x -> values));
        long copies = 1 + Files.getFileStore(folder).getUsableSpace() / (4L * values.length * tiles.size());
        List<RunContent.Raster> rasters =
                Collections.nCopies((int) copies, new RunContent.Raster("pga", "", new MeshRaster(tiles)));
        assertThatThrownBy(() -> DiskRoom.require(rasters)).hasMessageContaining("nearly full");
    }

    @Test
    void aMistypedFolderIsNotTakenForAnEmptyDisk() {
        System.setProperty("YURE_DB_FOLDER", folder.resolve("missing").toString());
        assertThatThrownBy(() -> DiskRoom.require(List.of())).hasMessageContaining("Check YURE_DB_FOLDER");
    }
}
