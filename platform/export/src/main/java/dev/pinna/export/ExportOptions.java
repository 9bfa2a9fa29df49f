package dev.pinna.export;

import dev.pinna.api.BadInputException;
import dev.pinna.export.host.Host;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * How to export. A choice that the target cannot take is refused.
 *
 * @param ratesHz at least one; the chain is designed anew at each
 * @param channels those of the sound that the export will filter
 * @param taps the length of every file, if it is not to be the response's own
 * @param strict whether to refuse a chain that no impulse response can equal
 */
public record ExportOptions(
        Target target,
        List<Integer> ratesHz,
        ChannelLayout channels,
        Layout layout,
        SampleFormat format,
        OptionalInt taps,
        boolean strict) {
    public static final ExportOptions DEFAULT = new ExportOptions(
            PlainFile.WAV,
            PlainFile.WAV.usualRatesHz(),
            ChannelLayout.STEREO,
            Layout.TRUE_STEREO,
            SampleFormat.F32,
            OptionalInt.empty(),
            false);

    public ExportOptions {
        if (!target.takes(channels)) {
            throw new BadInputException(refusal(target, channels));
        }
        if (layout != Layout.TRUE_STEREO && target instanceof Host) {
            throw new BadInputException("--for chooses the layout that the host needs; leave --layout out");
        }
        if (layout != Layout.TRUE_STEREO && !(target == PlainFile.WAV && channels.equals(ChannelLayout.STEREO))) {
            throw new BadInputException("this file holds both ears of every channel; leave --layout out");
        }
        if (target == PlainFile.SOFA && format.isInteger()) {
            throw new BadInputException("a SOFA file holds floating-point numbers; leave --format out");
        }
    }

    private static String refusal(Target target, ChannelLayout channels) {
        String refused = "--channels: " + target.label() + " cannot take " + channels;
        String others = Host.all().stream()
                .filter(host -> host.takes(channels))
                .map(Host::id)
                .collect(Collectors.joining(", "));
        return refused + (others.isEmpty() ? ". Only a plain WAV file can." : ". These hosts can: " + others + ".");
    }
}
