package dev.pinna.bundles.speakers;

import dev.pinna.api.Ears;
import dev.pinna.api.HrirSet;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.SpeakerPair;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;

/**
 * How pairs of loudspeakers are taken from a set.
 *
 * @param swap whether the set has left and right exchanged
 */
record Pairs(HrirSet set, boolean swap, boolean interpolate, boolean equalized) {
    /** A left loudspeaker and its mirror image, at the set's own rate. */
    Kernel at(Direction left) {
        if (interpolate) {
            Direction inSet = swap ? left.mirrored() : left;
            return head().speakers(new Ears<>(inSet, inSet.mirrored()), set.rateHz());
        }
        SpeakerPair nearest = nearest(left);
        return equalized ? head().speakers(directions(nearest), set.rateHz()) : nearest.kernel();
    }

    SpeakerPair nearest(Direction left) {
        return SpeakerPair.nearest(set, left.azimuthDeg(), left.elevationDeg(), swap);
    }

    /** Whether the set has nothing near one of the two. */
    boolean isRough(Direction left) {
        Ears<Direction> found = directions(nearest(left));
        Direction inSet = swap ? left.mirrored() : left;
        double gapDeg = interpolate
                ? Math.max(head().gapDeg(left), head().gapDeg(left.mirrored()))
                : Math.max(inSet.angleDeg(found.left()), inSet.mirrored().angleDeg(found.right()));
        return gapDeg > Head.WIDEST_GOOD_GAP_DEG;
    }

    private Head head() {
        return equalized ? Head.equalized(set) : Head.measured(set);
    }

    private static Ears<Direction> directions(SpeakerPair pair) {
        return pair.speakers().map(hrir -> new Direction(hrir.azimuthDeg(), hrir.elevationDeg()));
    }
}
