package dev.pinna.engine.turn;

import java.util.function.DoubleSupplier;

/** How far the listener's head is turned from the front: in degrees, positive to the left, and any number of turns. */
@FunctionalInterface
public interface Yaw {
    Yaw FRONT = new Still(0);

    /** A head that stays turned, so that a linear chain stays linear. */
    record Still(double deg) implements Yaw {
        @Override
        public double degAt(double timeS) {
            return deg;
        }
    }

    /**
     * A head that is followed as it moves, so that the sound never waits for a filter.
     *
     * @param clockS how long the sound has played, which a plan that starts in the past does not know
     */
    record Live(Yaw followed, DoubleSupplier clockS) implements Yaw {
        @Override
        public double degAt(double timeS) {
            return followed.degAt(clockS.getAsDouble());
        }
    }

    /**
     * A finite number. The audio thread calls it, among others, so it allocates nothing and takes no lock.
     *
     * @param timeS since the sound began. A tracker ignores it, and gives its latest pose
     */
    double degAt(double timeS);
}
