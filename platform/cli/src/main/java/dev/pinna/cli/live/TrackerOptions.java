package dev.pinna.cli.live;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.tracker.HeadTracker;
import dev.pinna.engine.tracker.TrackerPort;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The head tracker of a live command. */
final class TrackerOptions {
    @Option(
            names = "--tracker",
            paramLabel = "KIND[:PORT]",
            order = 620,
            description =
                    "Follow a head tracker: opentrack, on UDP port 4242 unless another is given, or osc, on 9000.")
    @Nullable
    String kind;

    @Option(
            names = "--tracker-address",
            paramLabel = "ADDRESS",
            order = 621,
            description = "Where to listen: one of this computer's addresses, in numbers, or 0.0.0.0 for all. Default: "
                    + TrackerPort.LOOPBACK + ", which no other computer can reach.")
    String address = TrackerPort.LOOPBACK;

    @Option(names = "--tracker-invert", order = 622, description = "For a tracker that counts the other way round.")
    boolean inverted;

    @Option(
            names = "--tracker-recentre",
            order = 623,
            description = "For a tracker that drifts: let the front follow the head slowly, over about "
                    + HeadTracker.SLOW_RECENTRING_S + " s.")
    boolean slowlyRecentring;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** Opens the port, if a tracker is asked for. */
    Tracking start(Consumer<String> say) {
        if (kind == null) {
            refuse(List.of("--tracker-address", "--tracker-invert", "--tracker-recentre"), " needs --tracker");
            return Tracking.none(say);
        }
        refuse(List.of("--yaw", "--motion"), " and --tracker both turn the head; give only one of them");
        HeadTracker tracker = new HeadTracker(port(kind), event -> say.accept("note: " + event.message()));
        tracker.setInverted(inverted);
        tracker.setSlowlyRecentring(slowlyRecentring);
        return Tracking.of(tracker, say);
    }

    private TrackerPort port(String text) {
        InetAddress own;
        try {
            own = TrackerPort.parseAddress(address);
        } catch (BadInputException e) {
            throw e.at("--tracker-address");
        }
        try {
            return TrackerPort.parse(text, own);
        } catch (BadInputException e) {
            throw e.at("--tracker");
        }
    }

    private void refuse(List<String> flags, String reason) {
        for (String flag : flags) {
            if (Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new BadInputException(flag + reason);
            }
        }
    }
}
