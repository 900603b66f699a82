package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Sinusoids;
import org.galahad4j.nonlinear.ugo.Ugo;
import org.galahad4j.nonlinear.ugo.UgoControl;
import org.galahad4j.nonlinear.ugo.UgoResult;
import org.galahad4j.nonlinear.ugo.UgoValues;

/** UGO takes a function, not files, so only the built-in comparison uses it. */
public final class UgoDriver extends Driver<Sinusoids, UgoControl> {
    public UgoDriver() {
        super(UgoControl.class, "evaluations");
    }

    @Override
    List<String> presets(Sinusoids problem) {
        return List.of("alive_unit=0");
    }

    @Override
    Answer solve(Sinusoids p, UgoControl control, Runnable onProduct) {
        UgoResult result = Ugo.solve(
                p.lower(),
                p.upper(),
                x -> new UgoValues(p.derivative(0, x), p.derivative(1, x), p.derivative(2, x)),
                control);
        return Answer.of(result.inform())
                .with(new double[] {result.x()}, result.values().f(), result.inform().fEval);
    }

    @Override
    Answer solve(Sinusoids p, CSolver ugo) {
        MemorySegment x = ugo.reals(0);
        List<MemorySegment> derivatives = List.of(ugo.reals(0), ugo.reals(0), ugo.reals(0));
        ugo.begin("import", ugo.reals(p.lower()), ugo.reals(p.upper()));
        ugo.converse(
                "solve_reverse",
                _ -> {
                    for (int order = 0; order < derivatives.size(); order++) {
                        CSolver.write(new double[] {p.derivative(order, CSolver.read(x)[0])}, derivatives.get(order));
                    }
                },
                List.of(ugo.integers(1), x, derivatives));
        CStruct inform = ugo.information();
        return inform.answer().with(CSolver.read(x), CSolver.read(derivatives.getFirst())[0], inform.count("f_eval"));
    }
}
