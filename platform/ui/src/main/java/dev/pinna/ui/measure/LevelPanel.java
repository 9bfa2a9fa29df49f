package dev.pinna.ui.measure;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.dsp.Db;
import dev.pinna.lab.measure.LevelCheck;
import dev.pinna.ui.widgets.Note;
import dev.pinna.ui.widgets.Severity;
import dev.pinna.ui.widgets.Theme;
import dev.pinna.ui.widgets.Ui;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/** How loud the sweep comes back in each ear, and what to do about it. */
final class LevelPanel {
    private static final int RANGE_DB = 60;

    private final Ears<JProgressBar> bars = Ears.of(ear -> new JProgressBar(-RANGE_DB, 0));
    private final Note advice = Ui.named("Level advice", new Note());

    void addTo(JPanel form) {
        Ui.row(form, "Left peak", bars.left());
        Ui.row(form, "Right peak", bars.right());
        Ui.wide(form, advice);
        for (Ear ear : Ear.values()) {
            bars.get(ear).setStringPainted(true);
            show(bars.get(ear), Db.SILENCE);
        }
    }

    /** While the sweep is still rising, advice to turn anything up would be dangerous. */
    void show(LevelCheck check, boolean rising) {
        for (Ear ear : Ear.values()) {
            bars.get(ear).setForeground(check.isGood() ? Theme.good() : Theme.warning());
            show(bars.get(ear), check.peakDb().get(ear));
        }
        if (rising && !check.isTooLoud()) {
            advice.warning("The sweep has not reached its level. Turn nothing up yet.");
        } else {
            advice.show(check.isGood() ? Severity.INFO : Severity.WARNING, check.advice());
        }
    }

    void advise(String text) {
        advice.info(text);
    }

    void clearAdvice() {
        advice.clear();
    }

    private static void show(JProgressBar bar, double peakDb) {
        bar.setValue((int) Math.round(peakDb));
        bar.setString(peakDb < -RANGE_DB ? "" : Math.round(peakDb) + " dB");
    }
}
