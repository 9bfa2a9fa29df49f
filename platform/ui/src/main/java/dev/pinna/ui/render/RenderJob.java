package dev.pinna.ui.render;

import dev.pinna.engine.Engine;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.render.RenderOptions;
import dev.pinna.engine.render.RenderReport;
import dev.pinna.engine.render.RenderTask;
import dev.pinna.engine.render.Renderer;
import dev.pinna.formats.OutputGuard;
import dev.pinna.ui.widgets.TaskBar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A render that has been checked, and can start.
 *
 * @param replaced the outputs that exist
 * @param notices of the search for its inputs
 */
record RenderJob(
        Chain chain, List<RenderTask> tasks, RenderOptions options, List<Path> replaced, List<String> notices) {
    static RenderJob check(Engine engine, Chain chain, Path input, Path output, RenderOptions options) {
        List<String> notices = new ArrayList<>();
        List<RenderTask> tasks = RenderTask.of(input, output, options, notices::add);
        List<Path> inputs = new ArrayList<>(engine.filesOf(chain));
        tasks.forEach(task -> inputs.add(task.input()));
        OutputGuard guard = new OutputGuard(true, inputs);
        tasks.forEach(task -> guard.check(task.output()));
        return new RenderJob(
                chain,
                tasks,
                options,
                tasks.stream().map(RenderTask::output).filter(Files::exists).toList(),
                notices);
    }

    RenderReport run(Engine engine, TaskBar.Progress progress) {
        return Renderer.render(
                engine,
                chain,
                tasks,
                options,
                (task, done) -> progress.report("Rendering " + task.input().getFileName(), done));
    }
}
