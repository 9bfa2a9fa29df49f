package dev.pinna.cli.frame;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.turn.Yaw;
import java.util.Optional;
import picocli.CommandLine.Option;

/** --yaw, for every command that can take a head that is turned and still. */
public final class YawOption {
    @Option(
            names = "--yaw",
            paramLabel = "DEG",
            order = 610,
            description = "Turn the head so far to the left, while the loudspeakers stay. Default: 0.")
    private Optional<Double> yawDeg = Optional.empty();

    public boolean isGiven() {
        return yawDeg.isPresent();
    }

    public Yaw yaw() {
        double deg = yawDeg.orElse(0.0);
        if (!Double.isFinite(deg)) {
            throw new BadInputException("--yaw takes a number of degrees, such as 30 or -90");
        }
        return deg % 360 == 0 ? Yaw.FRONT : new Yaw.Still(deg);
    }
}
