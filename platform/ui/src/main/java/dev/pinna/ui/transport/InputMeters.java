package dev.pinna.ui.transport;

import dev.pinna.engine.player.ChannelLevel;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.text.Numbers;
import dev.pinna.ui.widgets.Paint;
import dev.pinna.ui.widgets.Theme;
import dev.pinna.ui.widgets.Ui;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JPanel;

/** The RMS level and the peak of each channel of surround, under the layout's name. For stereo it is hidden. */
@SuppressWarnings("serial")
final class InputMeters extends JPanel {
    private static final int COLUMN = 21;
    private static final int BAR = 8;
    private static final int TEXT_ROW = 14;

    private ChannelLayout layout = ChannelLayout.STEREO;
    private List<ChannelLevel> levels = List.of();
    private Optional<Channel> solo = Optional.empty();

    InputMeters() {
        Ui.named("Input meters", this);
        setToolTipText("At the input: each channel's RMS and peak level, from -60 to 0 dBFS");
        setVisible(false);
    }

    /** @param newSolo the channel that sounds alone */
    void show(ChannelLayout newLayout, List<ChannelLevel> newLevels, Optional<Channel> newSolo) {
        if (!newLayout.equals(layout)) {
            setPreferredSize(Ui.size(COLUMN * Math.max(5, newLayout.channelCount()), 0));
            setMinimumSize(getPreferredSize());
            setVisible(newLayout.isSurround());
            revalidate();
        }
        layout = newLayout;
        levels = newLevels;
        solo = newSolo;
        getAccessibleContext()
                .setAccessibleDescription(levels.stream()
                        .filter(level -> LevelMeters.share(level.peakDb()) > 0)
                        .map(level -> level.channel().label() + " " + Numbers.fixed(level.peakDb(), 0))
                        .collect(Collectors.joining(", ", layout + ": ", "")));
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        Paint.smooth(g);
        g.setFont(Paint.smallFont());
        g.setColor(Theme.muted());
        write(g, Paint.fitted("Input: " + layout, g.getFontMetrics(), getWidth()), getWidth() / 2.0, Ui.scale(11));
        for (int i = 0; i < levels.size(); i++) {
            paint(g, levels.get(i), (i + 0.5) * getWidth() / levels.size());
        }
        g.dispose();
    }

    private void paint(Graphics2D g, ChannelLevel level, double x) {
        double peak = LevelMeters.share(level.peakDb());
        fill(g, x, 0, 1, Paint.translucent(Theme.muted(), 0.22));
        fill(g, x, 0, LevelMeters.share(level.rmsDb()), Theme.good());
        fill(g, x, Math.max(0, peak - 0.04), peak, Theme.text());
        boolean alone = solo.equals(Optional.of(level.channel()));
        g.setFont(Paint.font(alone ? Font.BOLD : Font.PLAIN, Ui.scale(9)));
        g.setColor(alone ? Theme.accent() : Theme.muted());
        write(g, level.channel().name(), x, getHeight() - Ui.scale(3));
    }

    private void fill(Graphics2D g, double x, double from, double to, Color color) {
        double bottom = getHeight() - Ui.scale(TEXT_ROW);
        double height = bottom - Ui.scale(TEXT_ROW + 1);
        g.setColor(color);
        g.fill(new Rectangle2D.Double(
                x - Ui.scale(BAR) / 2.0, bottom - to * height, Ui.scale(BAR), (to - from) * height));
    }

    private static void write(Graphics2D g, String text, double middleX, int baseline) {
        g.drawString(text, (float) (middleX - g.getFontMetrics().stringWidth(text) / 2.0), (float) baseline);
    }
}
