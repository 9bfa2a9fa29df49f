package dev.pinna.export.host;

import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.text.Numbers;

/** EasyEffects' defaults and resampling change the level, so each rate has a preset that sets every control. */
final class EasyEffects implements Host {
    private static final String PRESET = """
            {
              "output": {
                "blocklist": [],
                "convolver#0": {
                  "autogain": false,
                  "bypass": false,
                  "dry": -100.0,
                  "wet": 0.0,
                  "input-gain": %s,
                  "output-gain": 0.0,
                  "ir-width": 100,
                  "kernel-name": "%s"
                },
                "plugins_order": ["convolver#0"]
              }
            }
            """;

    @Override
    public Facts facts() {
        return new Facts("easyeffects", "Easy Effects", BASE_RATES_HZ, 36);
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        for (ImpulseResponse response : setup.responses()) {
            String stem = setup.stem(response);
            files.addPairs("irs/" + stem + ".irs", response);
            files.addText("output/" + stem + ".json", PRESET.formatted(Numbers.fixed(setup.gainDb(), 2), stem));
        }
        return """
                For Easy Effects 8.0.5 or later; earlier versions cannot run four paths.
                Copy the folders irs and output into ~/.local/share/easyeffects, or import the .irs file in the Convolver \
                and the .json file under Presets. Load the preset whose name has PipeWire's rate, which is 48000 unless \
                you changed it. Leave Autogain off.
                """;
    }
}
