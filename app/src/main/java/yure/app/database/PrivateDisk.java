package yure.app.database;

import java.nio.file.Path;
import java.util.Optional;
import yure.kernels.Internal;
import yure.store.DatabaseAddress;
import yure.store.DiskRoom;

/** Says where the private database lies. The store finds this class through its service file. */
@Internal
public final class PrivateDisk implements DiskRoom.Locator {
    @Override
    public Optional<Path> folder() {
        return DatabaseAddress.fromEnvironment().isEmpty() && PrivateCluster.exists()
                ? Optional.of(Home.path().resolve("database/data"))
                : Optional.empty();
    }
}
