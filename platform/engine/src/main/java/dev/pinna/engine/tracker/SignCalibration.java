package dev.pinna.engine.tracker;

/** Watches a listener who was asked to turn left, to find the tracker's sign. */
final class SignCalibration {
    enum Verdict {
        OPEN,
        AS_SENT,
        INVERTED,
        NO_TURN
    }

    static final double LEAST_TURN_DEG = 20;
    static final double PATIENCE_S = 8;
    /** A webcam that loses the face can jump for a few frames. */
    private static final double HOLD_S = 0.3;

    private final double startDeg;
    private final double startS;
    private int side;
    private double sideSinceS;

    SignCalibration(double startDeg, double startS) {
        this.startDeg = startDeg;
        this.startS = startS;
    }

    /** The pose in which the listener faced the front. */
    double startDeg() {
        return startDeg;
    }

    /** Call it with each pose, as it was sent. */
    Verdict judge(double sentDeg, double nowS) {
        double turnDeg = Heading.wrapped(sentDeg - startDeg);
        int sideNow = Math.abs(turnDeg) < LEAST_TURN_DEG ? 0 : (int) Math.signum(turnDeg);
        if (sideNow != side) {
            side = sideNow;
            sideSinceS = nowS;
        }
        if (side != 0 && nowS - sideSinceS >= HOLD_S) {
            return side > 0 ? Verdict.AS_SENT : Verdict.INVERTED;
        }
        return nowS - startS > PATIENCE_S ? Verdict.NO_TURN : Verdict.OPEN;
    }
}
