package dev.pinna.cli.frame;

import dev.pinna.api.BadInputException;
import dev.pinna.engine.turn.Motion;
import dev.pinna.engine.turn.Yaw;
import dev.pinna.formats.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** --yaw and --motion, for the commands in which the head can also move. */
public final class YawOptions {
    /** A later start is more likely a clock's time than a wait. */
    private static final double LATE_START_S = 60;

    @Mixin
    private YawOption still = new YawOption();

    @Option(
            names = "--motion",
            paramLabel = "FILE.csv",
            order = 611,
            description = "Move the head as this table says. Its columns are timeS and yawDeg.")
    private Optional<Path> motion = Optional.empty();

    public boolean isGiven() {
        return still.isGiven() || motion.isPresent();
    }

    public List<Path> files() {
        return motion.stream().toList();
    }

    public Yaw yaw(Consumer<String> notices) {
        if (motion.isEmpty()) {
            return still.yaw();
        }
        if (still.isGiven()) {
            throw new BadInputException("give --yaw or --motion, but only one of them");
        }
        Motion read = Motion.read(motion.get());
        if (read.startS() > LATE_START_S) {
            notices.accept(motion.get() + ": the head first moves after " + Numbers.fixed(read.startS(), 0)
                    + " s, since timeS counts from the start of the sound");
        }
        return read;
    }
}
