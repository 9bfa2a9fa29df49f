package dev.pinna.cli.measure;

import dev.pinna.api.BadInputException;
import dev.pinna.cli.frame.ProgressBar;
import dev.pinna.cli.frame.Terminal;
import dev.pinna.formats.FileFaults;
import dev.pinna.formats.text.Numbers;
import dev.pinna.lab.measure.Countdown;
import dev.pinna.lab.measure.Loudspeaker;
import dev.pinna.lab.measure.SetRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Says which loudspeaker sounds next, or how to turn for it, and shows the progress. */
final class TerminalGuide implements SetRecorder.Guide, AutoCloseable {
    private static final double MAX_COUNTDOWN_S = 600;

    private final Terminal terminal;
    private final boolean turning;
    private final Optional<Double> countdownS;
    private final ProgressBar bar;

    /** @param countdownS how long a turning listener has; empty to wait for Enter */
    TerminalGuide(Terminal terminal, boolean turning, Optional<Double> countdownS) {
        if (countdownS
                .filter(seconds -> !(seconds >= 0 && seconds <= MAX_COUNTDOWN_S))
                .isPresent()) {
            throw new BadInputException("--countdown must be from 0 to " + Numbers.plain(MAX_COUNTDOWN_S) + " s");
        }
        this.terminal = terminal;
        this.turning = turning;
        this.countdownS = countdownS;
        bar = new ProgressBar(terminal);
    }

    @Override
    public void announce(Loudspeaker speaker) {
        bar.close();
        if (turning) {
            terminal.err()
                    .println(speaker.turningAdvice()
                            + (countdownS.isEmpty() ? " Then press Enter, and keep still." : ""));
            countdownS.ifPresentOrElse(this::countDown, this::awaitEnter);
        } else {
            terminal.err().println("Next: " + speaker.label());
        }
    }

    @Override
    public void progress(double done) {
        bar.show("Recording. Keep still", done);
    }

    @Override
    public void close() {
        bar.close();
    }

    private void countDown(double seconds) {
        Countdown.run(
                seconds, leftS -> bar.show("The sweep comes in " + (int) Math.ceil(leftS) + " s", 1 - leftS / seconds));
    }

    private void awaitEnter() {
        try {
            for (int key; (key = terminal.in().read()) != '\n'; ) {
                if (key < 0) {
                    throw new BadInputException(
                            "standard input has ended, so nobody can press Enter. Pass --countdown 10");
                }
            }
        } catch (IOException e) {
            throw FileFaults.reading(Path.of("standard input"), e);
        }
    }
}
