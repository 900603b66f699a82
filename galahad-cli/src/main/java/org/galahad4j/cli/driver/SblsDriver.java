package org.galahad4j.cli.driver;

import static java.lang.foreign.MemorySegment.NULL;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.SaddlePoint;
import org.galahad4j.linear.sbls.Sbls;
import org.galahad4j.linear.sbls.SblsControl;
import org.galahad4j.linear.sbls.SblsResult;

/** Solves a saddle-point system whose block C is zero. */
public final class SblsDriver extends Driver<SaddlePoint, SblsControl> {
    public SblsDriver() {
        super(SblsControl.class, FILL);
    }

    @Override
    Answer solve(SaddlePoint p, SblsControl control, Runnable onProduct) {
        SblsResult result = Sbls.solve(p.h(), p.a(), null, p.whole().b(), control);
        return Answer.of(result.inform()).with(result.solution(), Double.NaN, result.inform().factorizationReal);
    }

    @Override
    Answer solve(SaddlePoint p, CSolver sbls) {
        int n = p.h().order();
        int m = p.a().pattern().rows();
        MemorySegment x = sbls.reals(p.whole().b());
        sbls.begin(
                "import", n, m, CSolver.pattern(p.h()), CSolver.pattern(p.a()), List.of("zero", 0, NULL, NULL, NULL));
        sbls.step("factorize_matrix", n, CSolver.values(p.h()), CSolver.values(p.a()), CSolver.values(null), NULL);
        sbls.step("solve_system", n, m, x);
        CStruct inform = sbls.information();
        return inform.answer().with(CSolver.read(x), Double.NaN, inform.count("factorization_real"));
    }
}
