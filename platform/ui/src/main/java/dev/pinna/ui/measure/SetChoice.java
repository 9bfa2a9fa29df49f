package dev.pinna.ui.measure;

import dev.pinna.api.Range;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.lab.measure.Countdown;
import dev.pinna.lab.measure.Loudspeaker;
import dev.pinna.lab.measure.Recorder;
import dev.pinna.lab.measure.SetDeconvolution;
import dev.pinna.lab.measure.SetRecorder;
import dev.pinna.lab.measure.Sweep;
import dev.pinna.lab.measure.Take;
import dev.pinna.ui.session.Settings;
import dev.pinna.ui.widgets.NumberField;
import dev.pinna.ui.widgets.TaskBar;
import dev.pinna.ui.widgets.Ui;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Which layout is measured, and whether by a loudspeaker for each channel or by one and a turning listener. */
final class SetChoice {
    private static final String LAYOUT_KEY = "measure.surround.layout";
    private static final String TURNING_KEY = "measure.surround.turning";
    private static final double DEFAULT_TURN_S = 10;

    private final JComboBox<ChannelLayout> layout;
    private final JComboBox<Boolean> turning;
    private final NumberField timeToTurn =
            new NumberField("Time to turn", Range.linear(0, 120, "s"), DEFAULT_TURN_S, seconds -> {});

    SetChoice(Settings settings) {
        List<ChannelLayout> layouts = ChannelLayout.usual().stream()
                .filter(usual -> usual.channelCount() > 1)
                .toList();
        String last = settings.text(LAYOUT_KEY, "");
        boolean wasTurning = settings.flag(TURNING_KEY, false);
        layout = Ui.choice(layouts, ChannelLayout::name, chosen -> settings.put(LAYOUT_KEY, chosen.name()));
        layout.setSelectedItem(layouts.stream()
                .filter(usual -> usual.name().equals(last))
                .findFirst()
                .orElse(ChannelLayout.SURROUND_7_1));
        turning = Ui.choice(
                List.of(false, true), turns -> turns ? "The left one, and I turn" : "One for each channel", turns -> {
                    settings.put(TURNING_KEY, turns);
                    timeToTurn.setEnabled(turns);
                });
        turning.setSelectedItem(wasTurning);
        timeToTurn.setEnabled(wasTurning);
    }

    void addTo(JPanel form) {
        Ui.section(form, "Set");
        Ui.row(form, "Layout", layout);
        Ui.row(form, "Loudspeakers", turning);
        Ui.row(form, "Time to turn", timeToTurn);
    }

    /** The measurement as it is now chosen. {@code advice} is told, on the event thread, how to turn. */
    TaskBar.Work<Take> recording(Recorder recorder, Sweep sweep, Consumer<String> advice) {
        SetRecorder set = new SetRecorder(recorder, sweep, Ui.selected(layout), OptionalDouble.empty());
        boolean turns = Ui.selected(turning);
        double seconds = timeToTurn.value();
        return progress -> {
            SetRecorder.Guide guide = new SetRecorder.Guide() {
                @Override
                public void announce(Loudspeaker speaker) {
                    if (turns) {
                        SwingUtilities.invokeLater(() -> advice.accept(speaker.turningAdvice()));
                        Countdown.run(
                                seconds,
                                leftS -> progress.report(
                                        "Turn. The sweep comes in " + (int) Math.ceil(leftS) + " s",
                                        1 - leftS / seconds));
                    }
                    progress.report("Keep still: " + speaker.label(), Double.NaN);
                }

                @Override
                public void progress(double done) {
                    progress.report(done);
                }
            };
            try {
                return turns ? set.ofTurningListener(guide, recorded -> {}) : set.ofSystem(guide, recorded -> {});
            } finally {
                SwingUtilities.invokeLater(() -> advice.accept(""));
            }
        };
    }

    TaskBar.Work<Take> reading(Path played, Path recorded) {
        ChannelLayout chosen = Ui.selected(layout);
        boolean turns = Ui.selected(turning);
        return progress -> SetDeconvolution.of(played, recorded, chosen, turns, OptionalDouble.empty());
    }
}
