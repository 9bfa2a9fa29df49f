package dev.pinna.formats.audio;

import static dev.pinna.api.InputPort.BACK;
import static dev.pinna.api.InputPort.CENTER;
import static dev.pinna.api.InputPort.FRONT;
import static dev.pinna.api.InputPort.LFE;
import static dev.pinna.api.InputPort.SIDE;
import static dev.pinna.api.InputPort.SURROUND;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.formats.audio.ChannelLayout.Send;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Plays every port of the input from a set. Where it lacks a loudspeaker, or has a silent one, the nearest stands in. */
public final class SetPorts {
    /** A loudspeaker that is this much weaker than the strongest was not measured. */
    private static final double SILENT_DB = -100;

    private record Place(InputPort port, Ear side) {}

    private final Map<Place, Ears<double[]>> speakers = new HashMap<>();
    private final int frames;

    SetPorts(SpeakerSet set) {
        frames = set.ears().get(0).left().length;
        double[] energies = set.ears().stream()
                .mapToDouble(ears -> Taps.energy(ears.left()) + Taps.energy(ears.right()))
                .toArray();
        double silent = Taps.peak(energies) * Db.toPower(SILENT_DB);
        List<Send> sends = set.layout().sends();
        for (Send send : sends) {
            List<Send> shares = sends.stream()
                    .filter(other -> other.channel() == send.channel())
                    .toList();
            if (energies[send.channel()] <= silent || shares.stream().anyMatch(other -> other.port() != send.port())) {
                continue;
            }
            Ears<double[]> ears = set.ears().get(send.channel());
            Place place = new Place(send.port(), send.side());
            if (shares.size() == 1) {
                speakers.put(place, ears);
            } else {
                // A loudspeaker in the middle is fed from both sides, which must add up to it.
                speakers.putIfAbsent(place, ears.map(taps -> Taps.scale(taps, 0.5 / send.gain())));
            }
        }
    }

    /** The loudspeakers that play a port, at the set's rate. */
    public Kernel kernel(InputPort port) {
        Ears<Ears<double[]>> pair =
                Ears.of((Ear side) -> own(playedFrom(port, side), side).orElseGet(() -> Ears.both(new double[frames])));
        Kernel kernel = Kernel.of(route -> pair.get(route.input()).get(route.output()), 0);
        // A phantom center has each loudspeaker at -3 dB. The LFE's halves add up in phase, and need nothing.
        return port == CENTER && playedFrom(port, Ear.LEFT) == FRONT ? Kernels.scale(kernel, Math.sqrt(2)) : kernel;
    }

    /** Says which of these ports have a stand-in, unless it is the one that every program takes. */
    public Optional<String> notice(Set<InputPort> ports) {
        List<String> moves = new ArrayList<>();
        for (InputPort port : ports.stream().sorted().toList()) {
            Ears<InputPort> from = Ears.of((Ear side) -> playedFrom(port, side));
            for (Ear side : from.left() == from.right() ? List.of(Ear.LEFT) : List.of(Ear.values())) {
                String which = from.left() == from.right() ? "" : side == Ear.LEFT ? " left" : " right";
                if (!isOrdinary(port, from.get(side))) {
                    moves.add(port.id() + which + " from " + from.get(side).id());
                }
            }
        }
        return moves.isEmpty()
                ? Optional.empty()
                : Optional.of("the set lacks some loudspeakers, so it plays " + String.join(", ", moves));
    }

    /** The set's own loudspeaker for one side of a port, if it has one that sounds. */
    Optional<Ears<double[]>> own(InputPort port, Ear side) {
        return Optional.ofNullable(speakers.get(new Place(port, side)));
    }

    private InputPort playedFrom(InputPort port, Ear side) {
        return Stream.concat(Stream.of(port), standIns(port).stream())
                .filter(candidate -> own(candidate, side).isPresent())
                .findFirst()
                .orElse(FRONT);
    }

    /** The nearest first. After them comes the front. */
    private static List<InputPort> standIns(InputPort port) {
        return switch (port) {
            case FRONT, CENTER, TOP_FRONT -> List.of();
            case LFE -> List.of(CENTER);
            case SURROUND -> List.of(SIDE, BACK);
            case SIDE -> List.of(SURROUND, BACK);
            case BACK -> List.of(SURROUND, SIDE);
            case TOP_BACK -> List.of(BACK, SURROUND, SIDE);
        };
    }

    private static boolean isOrdinary(InputPort port, InputPort from) {
        return from == port || (port == LFE && from == CENTER) || (port == SURROUND && from == SIDE);
    }
}
