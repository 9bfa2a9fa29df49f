package dev.pinna.ui.analysis;

import dev.pinna.api.Ear;
import dev.pinna.lab.spatial.Resolution;
import dev.pinna.lab.spatial.ReverbTolerance;
import dev.pinna.lab.spatial.Smoothing;
import dev.pinna.lab.spatial.TimeWindow;
import dev.pinna.ui.session.Settings;
import dev.pinna.ui.session.Variable;
import dev.pinna.ui.widgets.Act;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;

/** How the analysis is looked at. All but the page is remembered. */
final class AnalysisOptions {
    /** As {@code analyze} spells them, the default first. */
    private static final List<String> WINDOWS = List.of("15", "3", "5", "8", "30", "60", "off");

    private static final List<String> SMOOTHINGS = List.of("psy", "1", "3", "6", "12", "24", "none");

    final Variable<PlotPage> page = new Variable<>(PlotPage.RATIOS);
    final Variable<Ear> side;
    final Variable<ReverbTolerance> corridor;
    private final Variable<String> window;
    private final Variable<String> smoothing;

    AnalysisOptions(Settings settings) {
        window = remembered(settings, "analysis.window", WINDOWS);
        smoothing = remembered(settings, "analysis.smoothing", SMOOTHINGS);
        side = new Variable<>(settings.choice("analysis.side", Ear.LEFT));
        side.onChange(ear -> settings.put("analysis.side", ear));
        double roomM3 = settings.number("analysis.roomM3", ReverbTolerance.LIVING_ROOM.roomM3());
        corridor = new Variable<>(
                new ReverbTolerance(Math.max(ReverbTolerance.MIN_M3, Math.min(ReverbTolerance.MAX_M3, roomM3))));
        corridor.onChange(room -> settings.put("analysis.roomM3", room.roomM3()));
    }

    Resolution resolution() {
        return new Resolution(TimeWindow.parse(window.get()), Smoothing.parse(smoothing.get()));
    }

    void onChange(Runnable listener) {
        List.of(page, side, corridor, window, smoothing).forEach(option -> option.onChange(value -> listener.run()));
    }

    void fill(JPopupMenu menu) {
        menu.add(choices(
                "Time window",
                window,
                WINDOWS,
                cycles -> TimeWindow.parse(cycles).label()));
        menu.add(choices(
                "Smoothing",
                smoothing,
                SMOOTHINGS,
                width -> Smoothing.parse(width).label()));
        menu.add(choices(
                "Side to compare",
                side,
                List.of(Ear.values()),
                ear -> ear.name().toLowerCase(Locale.ROOT) + " side"));
    }

    private static Variable<String> remembered(Settings settings, String key, List<String> known) {
        String stored = settings.text(key, "");
        Variable<String> option = new Variable<>(known.contains(stored) ? stored : known.get(0));
        option.onChange(value -> settings.put(key, value));
        return option;
    }

    static <T> JMenu choices(String title, Variable<T> option, List<T> values, Function<T, String> label) {
        JMenu menu = new JMenu(title);
        for (T value : values) {
            String text = label.apply(value);
            menu.add(new JRadioButtonMenuItem(
                    Act.of(Character.toUpperCase(text.charAt(0)) + text.substring(1), () -> option.set(value))
                            .selected(value.equals(option.get()))));
        }
        return menu;
    }
}
