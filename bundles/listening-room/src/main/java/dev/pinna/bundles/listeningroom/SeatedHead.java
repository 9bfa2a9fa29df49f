package dev.pinna.bundles.listeningroom;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Ears;
import dev.pinna.api.HrirSet;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Frames;
import dev.pinna.dsp.SpeakerPair;
import dev.pinna.dsp.head.Arrival;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The head in the room.
 *
 * @param swap whether its directions have left and right exchanged
 */
record SeatedHead(Head head, boolean swap) {
    /** Longer responses were measured in a room. */
    private static final double FREE_FIELD_MS = 100;

    static SeatedHead model(double circumferenceCm) {
        return new SeatedHead(Head.model(circumferenceCm), false);
    }

    /** Tells the user if the set does not suit. */
    static SeatedHead measured(HrirSet set, boolean swap, Consumer<String> notices) {
        Head head = Head.equalized(set);
        Direction left = new Direction(swap ? -45 : 45, 0);
        Kernel pair = head.speakers(new Ears<>(left, left.mirrored()), set.rateHz());
        if (Arrays.equals(pair.ll(), pair.rl())) {
            throw new BadInputException("the SOFA file has no directions on both sides of the front, so all would be"
                    + " mono; use a head that was measured all round");
        }
        if (SpeakerPair.isMirrored(pair)) {
            notices.accept(
                    "Each loudspeaker reaches the far ear first, so left and right are mirrored; set this node's \"swap\" to "
                            + !swap + " (--set NODE.swap=" + !swap + ").");
        }
        if (Frames.toMs(set.responses().get(0).taps().left().length, set.rateHz()) > FREE_FIELD_MS) {
            notices.accept("The SOFA file is long enough to hold a room of its own, which this room adds to; the"
                    + " \"speakers\" block plays it alone.");
        }
        return new SeatedHead(head, swap);
    }

    /** A warning if it has no direction near a left loudspeaker or its mirror image. */
    Optional<String> gap(Direction left, String speakerName) {
        double gapDeg = Math.max(head.gapDeg(left), head.gapDeg(left.mirrored()));
        return gapDeg > Head.WIDEST_GOOD_GAP_DEG
                ? Optional.of("The SOFA file's nearest direction is " + Math.round(gapDeg) + "° from a " + speakerName
                        + ", so its place is only a rough guess; use a head with more directions.")
                : Optional.empty();
    }

    Ears<double[]> hear(List<Arrival> arrivals, int rateHz) {
        return head.response(swap ? arrivals.stream().map(SeatedHead::mirrored).toList() : arrivals, rateHz);
    }

    private static Arrival mirrored(Arrival arrival) {
        return new Arrival(arrival.direction().mirrored(), arrival.delayS(), arrival.gain());
    }
}
