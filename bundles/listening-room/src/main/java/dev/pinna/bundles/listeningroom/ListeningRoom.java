package dev.pinna.bundles.listeningroom;

import dev.pinna.api.Band;
import dev.pinna.api.BandType;
import dev.pinna.api.Block;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Context;
import dev.pinna.api.FileKind;
import dev.pinna.api.FileNames;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.api.Range;
import dev.pinna.api.Turning;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.filter.Cascade;
import dev.pinna.dsp.head.Direction;
import dev.pinna.dsp.head.Head;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;

/** Each channel as a loudspeaker in a room. Time zero is the direct sound, so the distance adds no delay. */
@Component(service = Block.class)
public final class ListeningRoom implements Block {
    /** At this level a part of the room is left out altogether. */
    static final double OFF_DB = -60;

    static final Param<FileNames> SOFA = Param.file(
            "sofa", FileKind.HRIRS, "A measured head in place of the model. It is equalized for ordinary headphones.");
    static final Param<Boolean> SWAP =
            Param.toggle("swap", false, "Takes the left from the SOFA file's right, for a mirrored file.");
    static final Param<Double> HEAD_SIZE = Param.number(
            "headCm",
            Range.linear(40, 70, "cm"),
            Head.USUAL_CIRCUMFERENCE_CM,
            "The model head's circumference, above the eyebrows and the ears. It has no effect with a SOFA file.");
    static final Param<Double> ANGLE =
            Param.number("angleDeg", Range.linear(0, 180, "°"), 30, "The front loudspeakers' angle from the middle.");
    static final Param<Double> ELEVATION =
            Param.number("elevationDeg", Range.linear(-90, 90, "°"), 0, "Their height above the horizon.");
    static final Param<Double> DISTANCE = Param.number(
            "distanceM",
            Range.logarithmic(0.5, 10, "m").usually(0.5, 4),
            1.8,
            "Their distance. The direct sound has unit gain at 1 m; the room's level does not change.");
    static final Param<Double> LENGTH =
            Param.number("lengthM", Range.logarithmic(2, 30, "m"), 6, "The room's length, from front to back.");
    static final Param<Double> WIDTH = Param.number("widthM", Range.logarithmic(2, 30, "m"), 4.6, "The room's width.");
    static final Param<Double> HEIGHT =
            Param.number("heightM", Range.logarithmic(2, 15, "m"), 2.8, "The room's height.");
    static final Param<Double> DECAY =
            Param.number("decayS", Range.logarithmic(0.1, 2, "s"), 0.25, "The room's T60, up to 6 kHz.");
    static final Param<Double> REFLECTIONS = level("reflectionsDb", "first reflections");
    static final Param<Double> TAIL = level("tailDb", "diffuse tail");
    static final Param<Double> BASS =
            Param.number("bassDb", Range.linear(-12, 12, "dB"), 0, "The loudspeakers' bass: a shelf at 150 Hz.");
    static final Param<Double> TREBLE =
            Param.number("trebleDb", Range.linear(-12, 12, "dB"), 0, "Their treble: a shelf at 3.5 kHz.");
    static final Param<Boolean> CALIBRATE = Param.toggle(
            "calibrate",
            false,
            "Evens the tone at the seat, and sets a level at which no sine clips, whatever the other settings.");

    private static final double BASS_HZ = 150;
    private static final double TREBLE_HZ = 3500;

    @Override
    public BlockSpec spec() {
        return BlockSpec.of(
                        "listening-room",
                        "A pair of loudspeakers in a room, heard through a model head or a measured one.",
                        SOFA,
                        SWAP,
                        HEAD_SIZE,
                        ANGLE,
                        ELEVATION,
                        DISTANCE,
                        LENGTH,
                        WIDTH,
                        HEIGHT,
                        DECAY,
                        REFLECTIONS,
                        TAIL,
                        BASS,
                        TREBLE,
                        CALIBRATE)
                .withSurround();
    }

    @Override
    public List<Kernel> design(Context context) {
        Scene scene = scene(context);
        Direction left = direction(InputPort.FRONT, context);
        scene.listener().gap(left, "loudspeaker").ifPresent(context::notice);
        if (scene.movesAWall(left)) {
            context.notice("The loudspeakers do not fit into the room, so the walls in their way are moved back.");
        }
        return List.of(
                context.get(CALIBRATE)
                        ? calibration(scene, context).pair()
                        : scene.pair(InputPort.FRONT, left, context.rateHz()).map(toneFilter(context)));
    }

    /** The other loudspeakers get the front pair's filter, so they keep the colour by which a head tells them from it. */
    @Override
    public Map<InputPort, Kernel> designSurround(Context context, Set<InputPort> ports) {
        Scene scene = scene(context);
        UnaryOperator<double[]> filter = filter(scene, context);
        Map<InputPort, Kernel> kernels = new EnumMap<>(InputPort.class);
        for (InputPort port : ports) {
            if (port == InputPort.LFE) {
                kernels.put(port, scene.subwoofer().map(filter));
            } else {
                Direction left = direction(port, context);
                scene.listener().gap(left, port.id() + " loudspeaker").ifPresent(context::notice);
                kernels.put(port, scene.pair(port, left, context.rateHz()).map(filter));
            }
        }
        return kernels;
    }

    @Override
    public Optional<Turning> turning(Context context) {
        Scene scene = scene(context);
        Kernel after = Kernel.WIRE.map(filter(scene, context));
        return Optional.of(new TurningHead(scene, direction(InputPort.FRONT, context), context.rateHz(), after));
    }

    /** What all loudspeakers go through. */
    private static UnaryOperator<double[]> filter(Scene scene, Context context) {
        return context.get(CALIBRATE) ? calibration(scene, context)::apply : toneFilter(context);
    }

    private static Scene scene(Context context) {
        return new Scene(
                new Room(context.get(LENGTH), context.get(WIDTH), context.get(HEIGHT), context.get(DECAY)),
                context.hrirs(SOFA)
                        .map(set -> SeatedHead.measured(set, context.get(SWAP), context::notice))
                        .orElseGet(() -> SeatedHead.model(context.get(HEAD_SIZE))),
                context.get(DISTANCE),
                gain(context.get(REFLECTIONS)),
                gain(context.get(TAIL)));
    }

    private static Direction direction(InputPort port, Context context) {
        return Direction.of(port, new Direction(context.get(ANGLE), context.get(ELEVATION)));
    }

    private static Calibration calibration(Scene scene, Context context) {
        Kernel front = scene.pair(InputPort.FRONT, direction(InputPort.FRONT, context), context.rateHz());
        return Calibration.of(front, tone(context), context.rateHz());
    }

    private static UnaryOperator<double[]> toneFilter(Context context) {
        Cascade tone = tone(context);
        return taps -> tone.filter(taps, context.rateHz());
    }

    private static Cascade tone(Context context) {
        return Cascade.of(
                List.of(
                        Band.of(BandType.LOW_SHELF, BASS_HZ, context.get(BASS), Band.DEFAULT_Q),
                        Band.of(BandType.HIGH_SHELF, TREBLE_HZ, context.get(TREBLE), Band.DEFAULT_Q)),
                context.rateHz());
    }

    private static double gain(double levelDb) {
        return levelDb <= OFF_DB ? 0 : Db.toGain(levelDb);
    }

    private static Param<Double> level(String id, String part) {
        return Param.number(
                id,
                Range.linear(OFF_DB, 12, "dB").usually(-24, 6),
                0,
                "The level of the " + part + ", against what such a room would give. -60 is off.");
    }
}
