package dev.pinna.bundles.speakers;

import dev.pinna.api.Ears;
import dev.pinna.api.Hrir;
import dev.pinna.api.HrirSet;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.SpeakerPair;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * How pairs of loudspeakers are taken from a set.
 *
 * @param swap whether the set has left and right exchanged
 */
record Pairs(HrirSet set, boolean swap, boolean interpolate, boolean equalized) {
    /** Loudspeakers that stood closer together than this in the room are one. */
    private static final double SAME_PLACE_DEG = 2;

    /** A left loudspeaker and its mirror image, at the set's own rate. */
    Kernel at(Direction left) {
        return interpolate ? blended(left, 0) : kernelOf(nearest(left));
    }

    /** The same for any yaw. In a room that was measured over head turns, each stays the loudspeaker that it was. */
    DoubleFunction<Kernel> turning(Direction left) {
        if (interpolate) {
            return yawDeg -> blended(left, yawDeg);
        }
        Ears<Direction> wanted = new Ears<>(left, left.mirrored());
        Ears<HrirSet> own = nearest(left).speakers().map(this::sameLoudspeaker);
        return yawDeg -> {
            SpeakerPair pair = new SpeakerPair(Ears.of(side -> {
                Direction direction = inSet(wanted.get(side).seenAtYaw(yawDeg));
                return SpeakerPair.nearest(own.get(side), direction.azimuthDeg(), direction.elevationDeg());
            }));
            return kernelOf(pair);
        };
    }

    SpeakerPair nearest(Direction left) {
        return SpeakerPair.nearest(set, left.azimuthDeg(), left.elevationDeg(), swap);
    }

    /** Whether the set has nothing near one of the two. */
    boolean isRough(Direction left) {
        Ears<Direction> found = directions(nearest(left));
        Direction inSet = inSet(left);
        double gapDeg = interpolate
                ? Math.max(head().gapDeg(left), head().gapDeg(left.mirrored()))
                : Math.max(inSet.angleDeg(found.left()), inSet.mirrored().angleDeg(found.right()));
        return gapDeg > Head.WIDEST_GOOD_GAP_DEG;
    }

    private Kernel blended(Direction left, double yawDeg) {
        return head().speakers(
                        new Ears<>(left, left.mirrored()).map(speaker -> inSet(speaker.seenAtYaw(yawDeg))),
                        set.rateHz());
    }

    private Kernel kernelOf(SpeakerPair pair) {
        return equalized ? head().speakers(directions(pair), set.rateHz()) : pair.kernel();
    }

    private Direction inSet(Direction direction) {
        return swap ? direction.mirrored() : direction;
    }

    /** All that was measured of this response's loudspeaker as the head turned; or if it never did, the whole set. */
    private HrirSet sameLoudspeaker(Hrir found) {
        List<Hrir> same = set.responses().stream()
                .filter(hrir -> inRoom(hrir).angleDeg(inRoom(found)) < SAME_PLACE_DEG)
                .toList();
        return same.stream().anyMatch(hrir -> hrir.headYawDeg() != found.headYawDeg())
                ? new HrirSet(set.rateHz(), same)
                : set;
    }

    private static Direction inRoom(Hrir hrir) {
        return new Direction(hrir.azimuthDeg() + hrir.headYawDeg(), hrir.elevationDeg());
    }

    private Head head() {
        return equalized ? Head.equalized(set) : Head.measured(set);
    }

    private static Ears<Direction> directions(SpeakerPair pair) {
        return pair.speakers().map(hrir -> new Direction(hrir.azimuthDeg(), hrir.elevationDeg()));
    }
}
