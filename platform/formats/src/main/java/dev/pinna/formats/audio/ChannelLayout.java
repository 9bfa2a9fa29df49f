package dev.pinna.formats.audio;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Ear;
import dev.pinna.api.InputPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which channels a stream has, in WAV order, and where each enters a chain.
 *
 * @param mask a WAV file's: the {@linkplain Channel#bit() bits} of at least one channel
 */
public record ChannelLayout(int mask) {
    /** A share of one channel, counted from 0, that goes to one side of a port. */
    public record Send(int channel, InputPort port, Ear side, double gain) {}

    private record Named(String name, int mask) {}

    public static final ChannelLayout MONO = new ChannelLayout(0x4);
    public static final ChannelLayout STEREO = new ChannelLayout(0x3);
    public static final ChannelLayout SURROUND_5_1 = new ChannelLayout(0x60F);
    public static final ChannelLayout SURROUND_7_1 = new ChannelLayout(0x63F);
    public static final ChannelLayout SURROUND_7_1_4 = new ChannelLayout(0x2D63F);

    private static final double HALF_POWER = Math.sqrt(0.5);

    private static final List<Named> USUAL = List.of(
            new Named("mono", 0x4),
            new Named("stereo", 0x3),
            new Named("2.1", 0xB),
            new Named("3.0", 0x7),
            new Named("3.1", 0xF),
            new Named("4.0", 0x33),
            new Named("4.1", 0x3B),
            new Named("5.0", 0x607),
            new Named("5.1", 0x60F),
            new Named("6.1", 0x70F),
            new Named("7.0", 0x637),
            new Named("7.1", 0x63F),
            new Named("5.1.2", 0x560F),
            new Named("5.1.4", 0x2D60F),
            new Named("7.1.2", 0x563F),
            new Named("7.1.4", 0x2D63F));

    /** Other programs' spellings, and rare layouts. */
    private static final List<Named> OTHER = List.of(
            new Named("1.0", 0x4),
            new Named("2.0", 0x3),
            new Named("quad", 0x33),
            new Named("quad(side)", 0x603),
            new Named("lcrs", 0x107),
            new Named("5.0(side)", 0x607),
            new Named("5.0(back)", 0x37),
            new Named("5.1(side)", 0x60F),
            new Named("5.1(back)", 0x3F),
            new Named("6.0", 0x707),
            new Named("6.1(back)", 0x13F),
            new Named("7.1(wide)", 0xFF));

    public ChannelLayout {
        if (!isMask(mask)) {
            throw new IllegalArgumentException("0x" + Integer.toHexString(mask) + " is no channel mask");
        }
    }

    /** The layout that a file's mask gives, if it names just so many channels. One or two are always mono and stereo. */
    public static Optional<ChannelLayout> ofMask(int mask, int channelCount) {
        if (channelCount <= 2) {
            return Optional.of(channelCount == 1 ? MONO : STEREO);
        }
        return isMask(mask) && Integer.bitCount(mask) == channelCount
                ? Optional.of(new ChannelLayout(mask))
                : Optional.empty();
    }

    /** From a name such as "5.1", or channels in WAV order, such as "FL+FR+BC". */
    public static ChannelLayout parse(String text) {
        return named(text.strip().toLowerCase(Locale.ROOT))
                .or(() -> listed(text))
                .orElseThrow(() -> new BadInputException("there is no layout \"" + text + "\": write one of "
                        + USUAL.stream().map(Named::name).collect(Collectors.joining(", "))
                        + ", or join channels with +, keeping to WAV's order: "
                        + Arrays.stream(Channel.values()).map(Channel::name).collect(Collectors.joining(" "))));
    }

    /** The layouts that have a plain name, the smallest first. */
    public static List<ChannelLayout> usual() {
        return USUAL.stream().map(named -> new ChannelLayout(named.mask)).toList();
    }

    /** What {@link #parse} takes for this layout, or for one that sounds the same. */
    public String name() {
        return USUAL.stream()
                .filter(named -> named.mask == mask
                        || new ChannelLayout(named.mask).sends().equals(sends()))
                .map(Named::name)
                .findFirst()
                .orElseGet(() -> channels().stream().map(Channel::name).collect(Collectors.joining("+")));
    }

    public List<Channel> channels() {
        return Arrays.stream(Channel.values()).filter(this::has).toList();
    }

    public int channelCount() {
        return Integer.bitCount(mask);
    }

    public boolean has(Channel channel) {
        return (mask & channel.bit()) != 0;
    }

    /** Whether it needs more than the front port. */
    public boolean isSurround() {
        return ports().size() > 1;
    }

    /** The ports that it feeds, in their order. The front is always among them. */
    public Set<InputPort> ports() {
        Set<InputPort> ports = EnumSet.of(InputPort.FRONT);
        sends().forEach(send -> ports.add(send.port));
        return Collections.unmodifiableSet(ports);
    }

    /** Where the channels go, each somewhere. One that has no port of its own is shared by its neighbours at equal power. */
    public List<Send> sends() {
        List<Send> sends = new ArrayList<>();
        List<Channel> channels = channels();
        for (int index = 0; index < channels.size(); index++) {
            sends.addAll(sendsOf(channels.get(index), index));
        }
        return sends;
    }

    @Override
    public String toString() {
        return name();
    }

    private List<Send> sendsOf(Channel channel, int index) {
        boolean hasSides = has(Channel.SL) || has(Channel.SR);
        boolean hasBacks = has(Channel.BL) || has(Channel.BR);
        InputPort side = hasBacks || has(Channel.BC) ? InputPort.SIDE : InputPort.SURROUND;
        InputPort back = hasSides ? InputPort.BACK : InputPort.SURROUND;
        return switch (channel) {
            case FL, FR -> one(index, InputPort.FRONT, channel == Channel.FL);
            case SL, SR -> one(index, side, channel == Channel.SL);
            case BL, BR -> one(index, back, channel == Channel.BL);
            case TFL, TFR -> one(index, InputPort.TOP_FRONT, channel == Channel.TFL);
            case TBL, TBR -> one(index, InputPort.TOP_BACK, channel == Channel.TBL);
            case FC -> channelCount() == 1 ? both(index, 1, InputPort.FRONT) : both(index, 0.5, InputPort.CENTER);
            case LFE -> both(index, 0.5, InputPort.LFE);
            case BC -> both(index, HALF_POWER, InputPort.BACK);
            case TFC -> both(index, HALF_POWER, InputPort.TOP_FRONT);
            case TBC -> both(index, HALF_POWER, InputPort.TOP_BACK);
            case TC -> both(index, 0.5, InputPort.TOP_FRONT, InputPort.TOP_BACK);
            case FLC, FRC ->
                List.of(
                        new Send(index, InputPort.FRONT, channel == Channel.FLC ? Ear.LEFT : Ear.RIGHT, HALF_POWER),
                        new Send(index, InputPort.CENTER, Ear.LEFT, HALF_POWER / 2),
                        new Send(index, InputPort.CENTER, Ear.RIGHT, HALF_POWER / 2));
        };
    }

    private static List<Send> one(int index, InputPort port, boolean left) {
        return List.of(new Send(index, port, left ? Ear.LEFT : Ear.RIGHT, 1));
    }

    private static List<Send> both(int index, double gain, InputPort... ports) {
        return Arrays.stream(ports)
                .flatMap(port -> Arrays.stream(Ear.values()).map(side -> new Send(index, port, side, gain)))
                .toList();
    }

    private static Optional<ChannelLayout> named(String name) {
        return Stream.concat(USUAL.stream(), OTHER.stream())
                .filter(named -> named.name.equals(name))
                .findFirst()
                .map(named -> new ChannelLayout(named.mask));
    }

    private static Optional<ChannelLayout> listed(String text) {
        int mask = 0;
        for (String name : text.split("[+,]", -1)) {
            int bit = Arrays.stream(Channel.values())
                    .filter(channel -> channel.name().equalsIgnoreCase(name.strip()))
                    .mapToInt(Channel::bit)
                    .sum();
            if (bit <= mask) {
                return Optional.empty();
            }
            mask |= bit;
        }
        return Optional.of(new ChannelLayout(mask));
    }

    private static boolean isMask(int mask) {
        return mask > 0 && mask < 1 << Channel.values().length;
    }
}
