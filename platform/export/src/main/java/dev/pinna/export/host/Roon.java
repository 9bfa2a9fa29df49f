package dev.pinna.export.host;

import dev.pinna.api.Route;
import dev.pinna.export.ImpulseResponse;

/** A zip with one configuration for each rate. In "1.0", 1 is the channel and the 0 after the point means unit gain. */
final class Roon implements Host {
    @Override
    public Facts facts() {
        return new Facts("roon", "Roon", MUSIC_RATES_HZ, 0);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        for (ImpulseResponse response : setup.responses()) {
            String wav = files.addPairs(setup.stem(response) + ".wav", response);
            StringBuilder text = new StringBuilder(response.rateHz() + " 2 2 0\n0 0\n0 0\n");
            for (Route route : Route.values()) {
                text.append("%s\n%s\n%s.0\n%s.0\n"
                        .formatted(
                                wav,
                                route.ordinal(),
                                route.input().ordinal(),
                                route.output().ordinal()));
            }
            files.addText(setup.stem(response) + ".cfg", text.toString());
        }
        if (!setup.zipped()) {
            files.add(setup.stem() + ".zip", files.zipped());
        }
        return "In the zone's MUSE settings, add a Convolution filter and choose "
                + (setup.zipped() ? "this zip, as it is" : setup.stem() + ".zip")
                + ".\nRoon picks the response by the rate, and its signal path should show 4 paths.\n";
    }
}
