package dev.pinna.export.host;

import dev.pinna.api.Route;
import dev.pinna.export.ImpulseResponse;

/**
 * The older Stereo Convolver component takes one stereo file for each loudspeaker. Its successor, Stereo Convolution DSP,
 * is reported to take one file, but no source gives the order of its channels.
 */
final class Foobar2000 implements Host {
    @Override
    public Facts facts() {
        return new Facts("foobar2000", "foobar2000", MUSIC_RATES_HZ, 0);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        for (ImpulseResponse response : setup.responses()) {
            files.addWav(setup.stem(response) + "-left.wav", response, response.audio(Route.LL, Route.LR));
            files.addWav(setup.stem(response) + "-right.wav", response, response.audio(Route.RL, Route.RR));
            files.addPairs(setup.stem(response) + ".wav", response);
        }
        return """
                Unverified: foobar2000 has not been run with these files. Install one of two components, add it in the \
                DSP Manager, and take the files whose name has your music's rate.
                Stereo Convolver asks for two: "left" for the left channel and "right" for the right.
                Stereo Convolution DSP asks for one: take the file with neither word in its name. Its four channels \
                are LL, LR, RL and RR. Whether the component reads them in that order is not known, so play a test of \
                left and right at low volume first.
                Turn off any automatic level adjustment. For music at several rates, put a resampler to one rate before it.
                """;
    }
}
