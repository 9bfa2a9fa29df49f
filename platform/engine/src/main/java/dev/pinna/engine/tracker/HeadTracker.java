package dev.pinna.engine.tracker;

import dev.pinna.engine.tracker.SignCalibration.Verdict;
import dev.pinna.engine.tracker.TrackerStatus.State;
import dev.pinna.engine.turn.Yaw;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The listener's yaw, from the packets that a {@link TrackerReceiver} hands it. Until it is recentred, the tracker's zero
 * is the front. Any thread may call it; {@link #degAt} reads one volatile field, and takes no lock.
 */
public final class HeadTracker implements Yaw {
    /** The time constant with which the front follows a head that stays turned. */
    public static final int SLOW_RECENTRING_S = 20;

    static final double GLIDE_TO_FRONT_S = 1;
    static final double GLIDE_BACK_S = 0.5;

    private final TrackerPort port;
    private final DoubleSupplier clockS;
    private final Consumer<TrackerEvent> listener;
    private final PoseReader reader;
    private final Reception reception;
    private final Glide glide = new Glide();

    private double sentDeg;
    private double centreDeg;
    private double updatedS;
    private boolean inverted;
    private boolean slowlyRecentring;
    private @Nullable SignCalibration calibration;

    /** It counts whole turns, so that it never jumps behind the head. */
    private volatile double yawDeg;

    /** The listener is called on any thread, and must return soon. */
    public HeadTracker(TrackerPort port, Consumer<TrackerEvent> listener) {
        this(port, () -> System.nanoTime() / 1e9, listener);
    }

    HeadTracker(TrackerPort port, DoubleSupplier clockS, Consumer<TrackerEvent> listener) {
        this.port = port;
        this.clockS = clockS;
        this.listener = listener;
        reader = port.protocol().newReader();
        updatedS = clockS.getAsDouble();
        reception = new Reception(port, updatedS, listener);
    }

    @Override
    public double degAt(double timeS) {
        return yawDeg;
    }

    public TrackerPort port() {
        return port;
    }

    public synchronized TrackerStatus status() {
        return new TrackerStatus(
                reception.state(), Heading.wrapped(yawDeg), reception.rateHz(), inverted, calibration != null);
    }

    /** Makes the way that the head faces the front. Returns false if no poses are arriving. */
    public synchronized boolean recentre() {
        if (!isTracking()) {
            return false;
        }
        centreDeg = sentDeg;
        glide.stop();
        advance();
        return true;
    }

    public synchronized void setInverted(boolean invert) {
        inverted = invert;
        advance();
    }

    public synchronized void setSlowlyRecentring(boolean on) {
        slowlyRecentring = on;
    }

    /** Asks the listener to turn left, and sets the sign and the front by what follows. Events tell how it goes. */
    public synchronized void calibrate() {
        if (isTracking()) {
            calibration = new SignCalibration(sentDeg, clockS.getAsDouble());
            tellOfCalibration("turn your head to the left now, and hold it there");
        } else {
            tellOfCalibration("the sign cannot be found while no poses arrive");
        }
    }

    /** Takes a packet, which can set the pose and nothing else. */
    synchronized void receive(ByteBuffer packet) {
        double nowS = clockS.getAsDouble();
        double deg = reader.yawDeg(packet, nowS);
        if (Double.isNaN(deg)) {
            reception.noteStray(reader.adviceOn(packet), nowS);
            return;
        }
        boolean returned = reception.state() == State.LOST;
        sentDeg = deg;
        reception.notePose(nowS);
        if (returned) {
            glide.start(yawDeg - wantedDeg(), nowS, GLIDE_BACK_S);
        }
        if (calibration != null) {
            takeVerdict(calibration, calibration.judge(deg, nowS));
        }
        advance();
    }

    /** Lets time pass. Call it every few milliseconds, since the glides move by it. */
    synchronized void advance() {
        double nowS = clockS.getAsDouble();
        boolean wasTracking = isTracking();
        reception.advanceTo(nowS);
        if (wasTracking && !isTracking()) {
            glide.start(yawDeg, nowS, GLIDE_TO_FRONT_S);
            if (calibration != null) {
                takeVerdict(calibration, Verdict.NO_TURN);
            }
        }
        if (slowlyRecentring && isTracking()) {
            centreDeg -= Heading.wrapped(sentDeg - centreDeg) * Math.expm1((updatedS - nowS) / SLOW_RECENTRING_S);
        }
        updatedS = nowS;
        double beforeDeg = yawDeg;
        double deg = wantedDeg() + glide.degAt(nowS);
        yawDeg = deg + 360 * Math.rint((beforeDeg - deg) / 360);
    }

    private boolean isTracking() {
        return reception.state() == State.TRACKING;
    }

    private double wantedDeg() {
        if (!isTracking()) {
            return 0;
        }
        return inverted ? centreDeg - sentDeg : sentDeg - centreDeg;
    }

    private void takeVerdict(SignCalibration of, Verdict verdict) {
        if (verdict == Verdict.OPEN) {
            return;
        }
        calibration = null;
        if (verdict == Verdict.NO_TURN) {
            tellOfCalibration("no turn of " + (int) SignCalibration.LEAST_TURN_DEG
                    + "° or more was seen, so the sign stays as it was");
            return;
        }
        centreDeg = of.startDeg();
        inverted = verdict == Verdict.INVERTED;
        tellOfCalibration(
                inverted
                        ? "the tracker counts the other way round, so its yaw is now inverted"
                        : "the tracker's sign is right, so its yaw is not inverted");
    }

    private void tellOfCalibration(String message) {
        listener.accept(new TrackerEvent(TrackerEvent.Kind.CALIBRATION, message));
    }
}
