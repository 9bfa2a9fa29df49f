package dev.pinna.export.host;

import dev.pinna.api.Ear;
import dev.pinna.dsp.Db;
import dev.pinna.export.EarPath;
import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.formats.text.Numbers;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a host is to be set up for.
 *
 * @param title the chain's name, which is the user's text and may hold anything
 * @param gainDb what the configuration must apply; 0 or less
 * @param folder where the files will lie, absolute; for a zip, where it would unpack
 * @param zipped whether they go into a zip, and so may well end up elsewhere
 */
public record HostSetup(
        String title,
        List<ImpulseResponse> responses,
        SampleFormat format,
        double gainDb,
        Path folder,
        boolean zipped) {
    private static final int MAX_STEM = 40;

    /** The title in lower-case ASCII letters, digits and hyphens, which no host's syntax can mistake. */
    public static String stemOf(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        // The prefix also keeps clear of Windows' device names, such as "aux".
        return ("pinna-" + plain.substring(0, Math.min(plain.length(), MAX_STEM)))
                .replaceAll("-+", "-")
                .replaceFirst("-$", "");
    }

    String stem() {
        return stemOf(title);
    }

    String stem(ImpulseResponse response) {
        return stem() + "-" + response.rateHz();
    }

    ChannelLayout channels() {
        return responses.get(0).layout();
    }

    boolean isStereo() {
        return channels().equals(ChannelLayout.STEREO);
    }

    List<EarPath> paths() {
        return EarPath.allOf(channels());
    }

    Stream<EarPath> pathsTo(Ear ear) {
        return paths().stream().filter(path -> path.ear() == ear);
    }

    /** Such as "FL FR FC LFE SL SR". */
    String channelOrder() {
        return channels().channels().stream().map(Channel::name).collect(Collectors.joining(" "));
    }

    /** The line of a host's instructions that gives the order of its inputs; nothing for stereo. */
    String orderLine() {
        return isStereo() ? "" : "The input's channels must come in the order " + channelOrder() + ".\n";
    }

    String oneLineTitle() {
        return title.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    String linearGain() {
        return Numbers.plain(Db.toGain(gainDb));
    }

    /** For a host with one rate to a configuration: HOST.conf for the first rate, and HOST-RATE.conf for the others. */
    String configName(String host, ImpulseResponse response) {
        return host + (response.rateHz() == firstRateHz() ? "" : "-" + response.rateHz()) + ".conf";
    }

    int firstRateHz() {
        return responses.get(0).rateHz();
    }

    /** Whether a line of a configuration can name the folder: it is known, and holds no line break or the like. */
    boolean hasPrintableFolder() {
        return !zipped && folder.toString().chars().noneMatch(Character::isISOControl);
    }

    /** In double quotes, with a backslash before each quote and backslash inside. */
    static String quoted(Path path) {
        return '"' + path.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
