package dev.pinna.export.host;

import dev.pinna.api.BadInputException;
import dev.pinna.export.EarPath;
import dev.pinna.export.ImpulseResponse;

/** jconvolver counts channels from 1, and only warns of a wrong rate or of a response longer than configured. */
final class Jconvolver implements MatrixHost {
    private static final int PARTITION_FRAMES = 256;

    /** MAXSIZE in its source. It refuses a configuration that asks for more. */
    private static final int MAX_TAPS = 1 << 20;

    @Override
    public Facts facts() {
        return new Facts("jconvolver", "Jconvolver", BASE_RATES_HZ, ANY_HEADROOM_DB);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        for (ImpulseResponse response : setup.responses()) {
            if (response.frames() > MAX_TAPS) {
                throw new BadInputException("Jconvolver takes at most " + MAX_TAPS + " taps, but at "
                        + response.rateHz() + " Hz the response has " + response.frames() + ". Shorten it with --taps "
                        + MAX_TAPS + ".");
            }
            String wav = files.addPairs(setup.stem(response) + ".wav", response);
            files.addText(setup.configName("jconvolver", response), config(setup, response, wav));
        }
        return """
                Under JACK:  jconvolver jconvolver.conf
                On a file:   fconvolver jconvolver.conf IN.wav OUT.wav
                jconvolver.conf is for %s Hz. For another rate, take the file that has it in its name.
                """.formatted(setup.firstRateHz()) + setup.orderLine();
    }

    private static String config(HostSetup setup, ImpulseResponse response, String wav) {
        StringBuilder text = new StringBuilder("# For " + response.rateHz() + " Hz only.\n");
        text.append("/convolver/new " + setup.channels().channelCount() + " 2 " + PARTITION_FRAMES + " "
                + response.frames() + " 1.0\n");
        text.append("\n# input, output, gain, delay, offset, length, channel, file\n");
        for (EarPath path : setup.paths()) {
            text.append("/impulse/read %s %s %s 0 0 0 %s %s\n"
                    .formatted(
                            path.input() + 1,
                            path.ear().ordinal() + 1,
                            setup.linearGain(),
                            path.fileChannel() + 1,
                            wav));
        }
        return text.toString();
    }
}
